@import org.baoku.web.admin.records.RecordLists
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RecordLists.Listing page
@template.admin.layout(v = v, title = page.collection().settings().title(), tab = Route.OVERVIEW, content = @`
  <h1 dir="auto">${page.collection().settings().title()}</h1>
  @template.admin.part.listing(v, page)
`)
