@param org.baoku.web.site.browse.Home home
!{var page = home.page();}
!{var events = home.eventsToday();}
!{var records = home.recordsToday();}
!{long total = events.total() + records.total();}
!{var latest = total == 0 ? home.latest() : java.util.List.<org.baoku.web.site.page.Card>of();}
@if(!latest.isEmpty())
<section id="latest">
  <h2 class="rule">${page.say("最新收錄", "Recently added")} <a class="more" href="${page.link("/search?sort=published")}">${page.say("查看全部", "See them all")}</a></h2>
  @template.site.list.cards(latest)
</section>
@elseif(total > 0)
<section id="today">
  <h2 class="rule">${page.say("歷史上的今天", "Today in history")} <small class="day">${home.date()}</small> <a class="more" href="${page.link("/feeds/today")}">RSS</a></h2>
  @template.site.list.cards(events.cards())
  @template.site.list.cards(records.cards())
  @if(total > events.cards().size() + records.cards().size())
    <p><a class="more" href="${records.more()}">${page.say("這一天的全部 ", "All ")}${page.records(total)}</a></p>
  @endif
</section>
@endif
