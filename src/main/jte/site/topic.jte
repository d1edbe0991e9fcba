@import org.baoku.rdf.NameKind
@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.people.NameRoutes.Topic view
@template.site.frame.layout(page = page, title = view.name(), canonical = page.archive().iris().name(view.kind(), view.name()), content = @`
  @template.site.frame.heading(kicker = view.kind() == NameKind.SERIES ? page.text("site.condition.series") : page.text("site.condition.subject"), title = view.name())
  @for(var entry : view.entries())@template.site.about.subject(page, entry)@endfor
  @template.site.list.box(view.listing(), page.text("site.searchTheseRecords"))
  @template.site.list.listing(listing = view.listing())
`)
