@import org.baoku.rdf.NameKind
@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.people.NameRoutes.Namesake view
@template.site.frame.layout(page = page, title = view.name(), canonical = page.archive().iris().name(NameKind.PERSON, view.name()), content = @`
  <div class="columns">
    <div>
      @template.site.frame.heading(kicker = page.say("人名", "Name"), title = view.name(), lead = view.entries().isEmpty()
          ? page.say("名人錄還沒有這個名字的條目。", "The who's who has no entry for this name.")
          : page.say("名人錄中有幾個人用這個名字。", "Several people in the who's who have this name."))
      @if(!view.entries().isEmpty())
        <h2 class="rule">${page.say("名人錄", "Who's who")}</h2>
        @template.site.list.cards(view.entries())
      @endif
      @template.site.list.shelves(page, view.appearances())
    </div>
  </div>
`)
