@import org.baoku.ledger.Status
@import org.baoku.ledger.Version
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Version version
@if(version.submission().draft())
  <span class="badge warn">${v.text("records.draft")}</span>
@elseif(version.waitsUntil().isPresent())
  <span class="badge warn">${v.text("records.opensOn", version.waitsUntil().get())}</span>
@elseif(version.status() == Status.HELD)
  <span class="badge bad">${v.text("records.heldStatus")}</span>
@elseif(version.status() == Status.WITHDRAWN)
  <span class="badge">${v.text("records.withdrawnStatus")}</span>
@elseif(version.report().warns())
  <span class="badge warn">${v.text("records.warnings")}</span>
@else
  <span class="badge good">${v.text("records.published")}</span>
@endif
