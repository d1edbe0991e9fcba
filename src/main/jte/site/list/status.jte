@import org.baoku.search.query.QueryParser
@param org.baoku.web.site.search.Listing listing
!{var page = listing.page();}
!{var conditions = listing.conditions();}
@if(!conditions.isEmpty())
  <ul class="conditions" aria-label="${page.text("site.removeFilter")}">
    @for(var condition : conditions)
      <li><a href="${condition.href()}" rel="nofollow" title="${page.text("site.removeThisFilter")}"><small dir="auto">${condition.note()}</small> <span dir="auto">@template.site.text.words(condition.words())</span> <span aria-hidden="true">×</span></a></li>
    @endfor
  </ul>
@endif
@if(!listing.result().otherNames().isEmpty())
  <p class="notice">${page.text("site.fromWhoWhoAlso")}<span dir="auto">@template.site.text.plain(String.join(page.text("common.listMark"), listing.result().otherNames()))</span></p>
@endif
@if(listing.result().shortened())
  <p class="notice">${page.text("site.queryIsTooLong")}</p>
@endif
@if(listing.result().starLimited())
  <p class="notice">${page.text("seek.starLimited", QueryParser.SHORTEST_START, QueryParser.MOST_STARS)}</p>
@endif
@if(!listing.form().ignored().isEmpty())
  <p class="notice">${page.text("site.unknownParametersWereIgnored")}${String.join(", ", listing.form().ignored())}</p>
@endif
@if(!listing.dateProblems().isEmpty())
  @template.site.list.problems(listing.dateProblems())
@elseif(listing.isVacant())
  <p class="empty">${page.text("site.nothingHasBeenPublished")}</p>
@elseif(listing.result().total() == 0)
  <p class="empty">${page.text("site.nothingWasFound")}
    @if(!listing.parameters().list().isEmpty())${page.text("site.tryShorterWordOr")}@endif
  </p>
@elseif(listing.form().number() > listing.lastPage())
  <p class="empty"><a href="${listing.pageLink(listing.lastPage())}">${page.text("site.thereAreNotSo")}</a></p>
@endif
