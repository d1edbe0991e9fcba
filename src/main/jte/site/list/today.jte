@param org.baoku.web.site.browse.Home home
!{var page = home.page();}
!{var events = home.eventsToday();}
!{var records = home.recordsToday();}
!{long total = events.total() + records.total();}
!{var latest = total == 0 ? home.latest() : java.util.List.<org.baoku.web.site.page.Card>of();}
@if(!latest.isEmpty())
<section id="latest">
  <h2 class="rule">${page.text("site.recentlyAdded")} <a class="more" href="${page.link("/search?sort=published")}">${page.text("site.seeThemAll")}</a></h2>
  @template.site.list.cards(latest)
</section>
@elseif(total > 0)
<section id="today">
  <h2 class="rule">${page.text("site.todayInHistory")} <small class="day">${home.date()}</small> <a class="more" href="${page.link("/feeds/today")}">RSS</a></h2>
  @template.site.list.cards(events.cards())
  @template.site.list.cards(records.cards())
  @if(total > events.cards().size() + records.cards().size())
    <p><a class="more" href="${records.more()}">${page.text("site.allToday")}${page.records(total)}</a></p>
  @endif
</section>
@endif
