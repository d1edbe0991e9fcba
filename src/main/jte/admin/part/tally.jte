@import org.baoku.ledger.Tally
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Tally tally
@if(tally.added() > 0)<span class="badge good">${v.say("新增 %s", "%s added").formatted(v.count(tally.added()))}</span>@endif
@if(tally.updated() > 0)<span class="badge">${v.say("更新 %s", "%s updated").formatted(v.count(tally.updated()))}</span>@endif
@if(tally.withdrawn() > 0)<span class="badge">${v.say("撤下 %s", "%s withdrawn").formatted(v.count(tally.withdrawn()))}</span>@endif
@if(tally.held() > 0)<span class="badge bad">${v.say("暫留 %s", "%s held").formatted(v.count(tally.held()))}</span>@endif
