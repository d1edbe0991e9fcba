@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.people.Chronicle view
!{var listing = view.listing();}
@template.site.frame.layout(page = page, title = page.say("大事記", "Chronicle"), content = @`
  @template.site.frame.heading(title = page.say("大事記", "Chronicle"),
      lead = page.say("依時間排列的大事，連向相關的人物與紀錄。", "Events in order of time, with the people and the records behind them."))
  <form class="fields" action="${page.link("/chronicle")}">
    @template.site.list.select(listing, "subject", page.say("類別", "Category"), view.categories())
    @template.site.list.select(listing, "named", page.say("人物", "Person"), view.people())
    @template.site.list.range(listing)
    <button>${page.say("篩選", "Filter")}</button>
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
