@param org.baoku.web.site.page.Words words
@for(var run : words.runs())<span lang="${run.language()}">${run.text()}</span>@endfor