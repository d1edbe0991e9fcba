@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.people.Chronicle view
!{var listing = view.listing();}
@template.site.frame.layout(page = page, title = page.text("site.chronicle"), content = @`
  @template.site.frame.heading(title = page.text("site.chronicle"),
      lead = page.text("site.eventsInOrderOf"))
  <form class="fields" action="${page.link("/chronicle")}">
    @template.site.list.select(listing, "subject", page.text("site.category"), view.categories())
    @template.site.list.select(listing, "named", page.text("site.condition.person"), view.people())
    @template.site.list.range(listing)
    <button>${page.text("site.filter")}</button>
  </form>
  @template.site.list.status(listing)
  <ol class="timeline">
    @for(var event : view.events())
      <li>
        <p>@if(event.card().date() != null)@template.site.text.when(event.card().date())@endif</p>
        <div>
          <h2 dir="auto"><a href="${event.card().href()}">@template.site.text.marked(event.card().title())</a></h2>
          @template.site.about.passages(event.description().passages())
          @template.site.about.facts(event.facts(), "byline")
        </div>
      </li>
    @endfor
  </ol>
  @template.site.list.pager(listing)
`)
