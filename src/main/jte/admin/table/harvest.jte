@import org.baoku.imports.Harvests
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Harvests.Entry entry
!{var started = v.archive().findCollection(entry.collection()).isPresent();}
!{var result = entry.last().map(run -> run.result()).orElse(null);}
<form class="card stack harvest" method="post" action="${v.link(Route.SAVE_HARVEST, "collection", entry.collection())}">
  @template.admin.part.token(v)
  <div>
    <h2>@if(started)<a href="${v.services().links().collection(entry.collection())}">${entry.title()}</a>@else${entry.title()}@endif</h2>
    <p class="hint">${entry.from().url()}@if(entry.from().set() != null) · ${entry.from().set()}@endif</p>
  </div>
  @if(result != null)
    <div class="result">
      <p>
        ${v.text("harvests.last", v.time(entry.last().get().askedAt()))}
        @if(result.failure() == null)${v.text("harvests.counts", result.added(), result.updated(), result.withdrawn(), result.held())}@endif
        @if(result.change() > 0)<a href="${v.link(Route.CHANGE, "number", result.change())}">${v.text("import.change", result.change())}</a>@endif
      </p>
      @if(result.failure() != null)<p class="finding bad lines">${v.say(result.failure())}</p>@endif
      @if(started && entry.next().isPresent())<p class="hint">${v.text("harvests.next", v.time(entry.next().get()))}</p>@endif
    </div>
  @endif
  @if(entry.underWay())
    <p class="hint">${v.text("harvests.underWay")}</p>
  @else
    <div class="inline">
      <button name="action" value="again">${v.text("harvests.now")}</button>
      @if(started)
        @template.admin.table.every(v, String.valueOf(entry.from().every()))
        <button name="action" value="schedule">${v.text("harvests.saveSchedule")}</button>
      @endif
      <button class="link bad" name="action" value="forget">${v.text("harvests.forget")}</button>
    </div>
  @endif
</form>
