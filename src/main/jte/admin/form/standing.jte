@import org.baoku.web.admin.form.RecordForm
@import org.baoku.web.admin.gate.Route
@import org.baoku.ledger.Status
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RecordForm page
!{var version = page.version();}
!{var change = page.lastChange();}
<div class="toolbar">
  <p class="hint">@template.admin.part.status(v, version) ${change.note().author()} · ${v.time(change.time())}</p>
  <p class="actions">
    @if(version.published() != 0)<a id="public" href="${v.services().links().page(version.key())}">${v.text("records.publicPage")}</a>@endif
    <a href="${v.linkTo(Route.VERSIONS, version.key())}">${v.text("records.history")}</a>
    @if(version.status() != Status.WITHDRAWN)<a href="${v.linkTo(Route.WITHDRAW_FORM, version.key())}">${v.text("records.withdraw")}</a>@endif
  </p>
</div>
