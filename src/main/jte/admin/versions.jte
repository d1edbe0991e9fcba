@import org.baoku.web.admin.gate.Route
@import org.baoku.ledger.Status
@import org.baoku.web.admin.records.VersionPages
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param VersionPages.Page page
!{var latest = page.record().version();}
!{var title = page.record().title().isEmpty() ? latest.key().id() : page.record().title();}
@template.admin.layout(v = v, title = title, tab = Route.CHANGES, content = @`
  <p class="crumb">${v.text("records.recordSHistory")} · ${latest.key().toString()}</p>
  <div class="toolbar">
    <h1 dir="auto">${title}</h1>
    <a class="button" href="${v.linkTo(Route.RECORD_FORM, latest.key())}">${v.text("records.edit")}</a>
  </div>
  @template.admin.part.done(v = v, text = latest.status() == Status.WITHDRAWN ? v.text("records.withdrawnVersions") : v.text("records.restored"))
  @for(var step : page.steps())@template.admin.part.step(v, step, page)@endfor
`)
