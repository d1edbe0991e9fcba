@import org.baoku.rdf.NameKind
@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.people.NameRoutes.Topic view
@template.site.frame.layout(page = page, title = view.name(), canonical = page.archive().iris().name(view.kind(), view.name()), content = @`
  @template.site.frame.heading(kicker = view.kind() == NameKind.SERIES ? page.say("系列", "Series") : page.say("主題", "Subject"), title = view.name())
  @template.site.list.box(view.listing(), page.say("在這些紀錄中搜尋", "Search these records"))
  @template.site.list.listing(listing = view.listing())
`)
