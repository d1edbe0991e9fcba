@param org.baoku.web.site.page.Page page
@param org.baoku.model.RecordKey record
!{var bar = org.baoku.web.site.search.ResultBar.of(page, record);}
@if(bar != null)
  <nav class="result-bar" aria-label="${page.text("seek.results")}">
    <a class="back" href="${bar.back()}">${page.text("seek.back")}</a>
    <span class="words" dir="auto">@template.site.text.plain(bar.words())</span>
    @if(bar.previous() != null)<a class="previous" rel="nofollow" href="${bar.previous()}">${page.text("seek.previous")}</a>@endif
    <span class="place">${bar.place()}</span>
    @if(bar.next() != null)<a class="next" rel="nofollow" href="${bar.next()}">${page.text("seek.next")}</a>@endif
  </nav>
@endif
