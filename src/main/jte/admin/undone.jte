@import org.baoku.ledger.Tally
@import org.baoku.web.admin.overview.ChangePages
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ChangePages.Undone page
!{var summary = page.summary();}
!{var title = summary.change().isPresent() ? v.say("已復原第 %d 號變更", "Change %d is undone").formatted(page.change().number()) : v.say("沒有可復原的內容", "Nothing was undone");}
@template.admin.layout(v = v, title = title, tab = Route.CHANGES, content = @`
  <div class="narrow">
    <h1>${title}</h1>
    <p class="badges">@template.admin.part.tally(v, new Tally(summary.added(), summary.updated(), summary.withdrawn(), summary.held()))</p>
    @if(summary.kept() > 0)
      <p class="notice warn">
        ${v.say("之後又修改過而保留不動的紀錄：%s 筆。", "Records left alone, having changed since: %s.").formatted(v.count(summary.kept()))}
        <a href="${v.link(Route.UNDO_FORM, "number", page.change().number())}">${v.say("一併復原…", "Undo them too…")}</a>
      </p>
    @endif
    <p class="actions">
      @if(summary.change().isPresent())<a class="button" href="${v.link(Route.CHANGE, "number", summary.change().getAsLong())}">${v.say("查看紀錄", "See the records")}</a>@endif
      <a class="button" href="${v.link(Route.CHANGES)}">${v.say("回到歷史", "Back to the history")}</a>
    </p>
  </div>
`)
