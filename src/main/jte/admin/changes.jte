@import org.baoku.web.admin.overview.ChangePages
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ChangePages.Changes page
@template.admin.layout(v = v, title = v.text("records.history"), tab = Route.CHANGES, content = @`
  <h1>${v.text("records.history")}</h1>
  <p class="lead">${v.text("records.eachImportEditOr")}</p>
  @template.admin.part.changeLines(v, page.changes())
  @template.admin.part.pager(v = v, next = page.older())
`)
