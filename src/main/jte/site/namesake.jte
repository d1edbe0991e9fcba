@import org.baoku.rdf.NameKind
@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.people.NameRoutes.Namesake view
@template.site.frame.layout(page = page, title = view.name(), canonical = page.archive().iris().name(NameKind.PERSON, view.name()), content = @`
  <div class="columns">
    <div>
      @template.site.frame.heading(kicker = page.text("site.name"), title = view.name(), lead = view.entries().isEmpty()
          ? page.text("site.whoWhoHasNo")
          : page.text("site.severalPeopleInWho"))
      @if(!view.entries().isEmpty())
        <h2 class="rule">${page.text("site.whoWho")}</h2>
        @template.site.list.cards(view.entries())
      @endif
      @template.site.list.shelves(page, view.appearances())
    </div>
  </div>
`)
