@param org.baoku.web.site.page.Page page
@param java.util.List<org.baoku.web.site.page.Link> conditions
@param java.util.List<String> ignored
@if(!conditions.isEmpty())
  <ul class="conditions" aria-label="${page.text("site.removeFilter")}">
    @for(var condition : conditions)
      <li><a href="${condition.href()}" rel="nofollow" title="${page.text("site.removeThisFilter")}"><small dir="auto">${condition.note()}</small> <span dir="auto">@template.site.text.words(condition.words())</span> <span aria-hidden="true">×</span></a></li>
    @endfor
  </ul>
@endif
@if(!ignored.isEmpty())
  <p class="notice">${page.text("site.unknownParametersWereIgnored")}${String.join(", ", ignored)}</p>
@endif
