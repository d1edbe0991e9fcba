@param org.baoku.web.site.browse.Home home
!{var page = home.page();}
!{var events = home.eventsToday();}
!{var records = home.recordsToday();}
!{long total = events.total() + records.total();}
<section id="today">
  <h2 class="rule">${page.say("歷史上的今天", "Today in history")} <small class="day">${home.date()}</small> <a class="more" href="${page.link("/feeds/today")}">RSS</a></h2>
  @template.site.list.cards(events.cards())
  @template.site.list.cards(records.cards())
  @if(total == 0)
    <p class="empty">${page.say("還沒有這一天的紀錄。", "There is no record of this day yet.")}</p>
  @elseif(total > events.cards().size() + records.cards().size())
    <p><a class="more" href="${records.more()}">${page.say("這一天的全部 ", "All ")}${page.records(total)}</a></p>
  @endif
</section>
