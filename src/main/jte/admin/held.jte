@import org.baoku.web.admin.records.RecordLists
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RecordLists.Queue page
@template.admin.layout(v = v, title = v.text("records.heldRecords"), tab = Route.HELD, content = @`
  <h1>${v.text("records.heldRecords")}</h1>
  <p class="lead">${v.text("records.theseFailedChecks")}</p>
  <p class="badges">
    <a class="chip" href="${v.link(Route.FIND, "status", "draft")}">${v.text("bulk.status.draft")}</a>
    <a class="chip" href="${v.link(Route.FIND, "status", "waiting")}">${v.text("bulk.status.waiting")}</a>
    <a class="chip" href="${v.link(Route.FIND, "status", "held")}">${v.text("records.mendManyAtOnce")}</a>
  </p>
  @for(var listing : page.listings())
    <h2>${listing.collection().settings().title()}</h2>
    @template.admin.part.lines(v, listing.records(), Route.RECORD_FORM)
    @template.admin.part.pager(v = v, next = listing.next())
  @else
    <p class="empty">${v.text("records.nothingIsHeld")}</p>
  @endfor
`)
