@import org.baoku.ledger.Status
@import org.baoku.ledger.Version
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Version version
@if(version.submission().draft())
  <span class="badge warn">${v.say("草稿", "Draft")}</span>
@elseif(version.status() == Status.HELD)
  <span class="badge bad">${v.say("暫留", "Held")}</span>
@elseif(version.status() == Status.WITHDRAWN)
  <span class="badge">${v.say("已撤下", "Withdrawn")}</span>
@elseif(version.report().warns())
  <span class="badge warn">${v.say("有警告", "Warnings")}</span>
@else
  <span class="badge good">${v.say("已發布", "Published")}</span>
@endif
