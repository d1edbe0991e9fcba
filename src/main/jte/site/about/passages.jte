@param java.util.List<org.baoku.web.site.record.Description.Passage> passages
@for(var passage : passages)
  @if(passages.size() > 1 || passage.isContents())<p class="kicker">${passage.label()}</p>@endif
  <div class="${passage.isParallel() ? "prose parallel" : passage.isContents() ? "prose contents" : "prose"}">
    @for(var version : passage.versions())
      <div>
        @for(var paragraph : version.paragraphs())
          <p dir="auto">@template.site.text.words(paragraph)</p>
        @endfor
      </div>
    @endfor
  </div>
@endfor
