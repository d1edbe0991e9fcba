@import org.baoku.web.admin.records.RecordLists
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RecordLists.Listing listing
!{var name = listing.collection().name();}
<div class="toolbar">
  <form class="inline" role="search" aria-label="${listing.collection().settings().title()}" action="${v.link(Route.RECORDS)}">
    <input type="hidden" name="collection" value="${name}">
    <input dir="auto" type="search" name="q" value="${v.parameter("q")}" placeholder="${v.say("識別碼或標題", "Id or title")}" aria-label="${v.say("識別碼或標題", "Id or title")}">
    <button>${v.say("尋找", "Find")}</button>
  </form>
  <p class="actions">
    <a class="button primary" href="${v.link(Route.RECORD_FORM, "collection", name)}">${v.say("新增紀錄", "New record")}</a>
    <a class="button" href="${v.link(Route.IMPORT_FORM, "collection", name)}">${v.say("匯入表格", "Import a table")}</a>
  </p>
</div>
@if(listing.records().isEmpty())
  <p class="empty">${v.parameter("q").isEmpty() ? v.say("還沒有紀錄。", "No records yet.") : v.say("沒有符合的紀錄。", "No record matches.")}</p>
@else
  @if(!v.parameter("q").isEmpty())<p class="hint">${v.say("最多列出最相符的 50 筆。", "The best matches, up to 50.")}</p>@endif
  @template.admin.part.lines(v, listing.records(), Route.RECORD_FORM)
@endif
@template.admin.part.pager(v = v, next = listing.next())
