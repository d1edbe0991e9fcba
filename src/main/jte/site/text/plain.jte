@param String text
@template.site.text.words(org.baoku.web.site.page.Words.of(text))