@import org.baoku.ledger.Tally
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Tally tally
@if(tally.added() > 0)<span class="badge good">${v.text("records.added", v.count(tally.added()))}</span>@endif
@if(tally.updated() > 0)<span class="badge">${v.text("records.updated", v.count(tally.updated()))}</span>@endif
@if(tally.withdrawn() > 0)<span class="badge">${v.text("records.withdrawn", v.count(tally.withdrawn()))}</span>@endif
@if(tally.held() > 0)<span class="badge bad">${v.text("records.held", v.count(tally.held()))}</span>@endif
@if(tally.waiting() > 0)<span class="badge warn">${v.text("records.waitingCount", tally.waiting())}</span>@endif
@if(tally.drafts() > 0)<span class="badge warn">${v.text("records.draftCount", tally.drafts())}</span>@endif
