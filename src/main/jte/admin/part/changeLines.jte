@import org.baoku.web.admin.overview.ChangePages
@import java.util.List
@import org.baoku.ledger.PastChange
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param List<PastChange> changes
@if(changes.isEmpty())
  <p class="empty">${v.text("records.noChangesYet")}</p>
@else
  <ul class="rows">
    @for(var change : changes)
      <li>
        <div>
          <a href="${v.link(Route.CHANGE, "number", change.number())}">${v.say(ChangePages.describe(change.note()))}</a>
          <p class="hint">#${change.number()} · ${change.note().author()} · ${v.time(change.time())}</p>
        </div>
        <p class="badges">@template.admin.part.tally(v, change.tally())</p>
      </li>
    @endfor
  </ul>
@endif
