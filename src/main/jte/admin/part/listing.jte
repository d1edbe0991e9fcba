@import org.baoku.web.admin.records.RecordLists
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RecordLists.Listing listing
!{var name = listing.collection().name();}
<div class="toolbar">
  <form class="inline" role="search" aria-label="${listing.collection().settings().title()}" action="${v.link(Route.RECORDS)}">
    <input type="hidden" name="collection" value="${name}">
    <input dir="auto" type="search" name="q" value="${v.parameter("q")}" placeholder="${v.text("records.idOrTitle")}" aria-label="${v.text("records.idOrTitle")}">
    <button>${v.text("records.find")}</button>
  </form>
  <p class="actions">
    <a class="button primary" href="${v.link(Route.RECORD_FORM, "collection", name)}">${v.text("records.newRecord")}</a>
    <a class="button" href="${v.link(Route.FIND, "collection", name, "q", v.parameter("q"))}">${v.text("bulk.title")}</a>
    <a class="button" href="${v.link(Route.IMPORT_FORM, "collection", name)}">${v.text("records.importTable")}</a>
  </p>
</div>
@if(listing.records().isEmpty())
  <p class="empty">${v.parameter("q").isEmpty() ? v.text("records.noRecordsYet") : v.text("records.noRecordMatches")}</p>
@else
  @if(!v.parameter("q").isEmpty())<p class="hint">${v.text("records.bestMatchesUpTo")}</p>@endif
  @template.admin.part.lines(v, listing.records(), Route.RECORD_FORM)
@endif
@template.admin.part.pager(v = v, next = listing.next())
