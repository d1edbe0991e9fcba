@param org.baoku.web.site.page.Link link
@param String rel
!{var path = rel.equals("prev") ? "M15 5l-7 7 7 7" : "M9 5l7 7-7 7";}
@if(link == null)
  <span class="turn" data-part="${rel}">@template.site.reader.icon(path)</span>
@else
  <a class="turn" data-part="${rel}" rel="${rel}" href="${link.href()}" title="${link.text()}" aria-label="${link.text()}">@template.site.reader.icon(path)</a>
@endif
