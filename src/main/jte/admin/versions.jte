@import org.baoku.web.admin.gate.Route
@import org.baoku.ledger.Status
@import org.baoku.web.admin.records.VersionPages
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param VersionPages.Page page
!{var latest = page.record().version();}
!{var title = page.record().title().isEmpty() ? latest.key().id() : page.record().title();}
@template.admin.layout(v = v, title = title, tab = Route.CHANGES, content = @`
  <p class="crumb">${v.say("紀錄的歷史", "A record’s history")} · ${latest.key().toString()}</p>
  <div class="toolbar">
    <h1 dir="auto">${title}</h1>
    <a class="button" href="${v.linkTo(Route.RECORD_FORM, latest.key())}">${v.say("編輯", "Edit")}</a>
  </div>
  @template.admin.part.done(v = v, text = latest.status() == Status.WITHDRAWN ? v.say("已撤下。", "Withdrawn.") : v.say("已還原。", "Restored."))
  @for(var step : page.steps())@template.admin.part.step(v, step, page)@endfor
`)
