@import org.baoku.profile.OpenFrom
@import org.baoku.roles.Role
@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.tables.FieldsTable
@param Visit v
@param FieldsTable.Line line
@param boolean editable
@param int places
!{var use = line.use();}
!{var i = line.place();}
!{var role = line.roles().getFirst();}
!{var label = use.feeds().isEmpty() ? use.heading() : v.say(use.feeds().getFirst().label());}
<li class="${role == Role.STAFF ? "closed" : null}" data-heading="${use.heading()}">
  <div class="column">
    <strong><bdi>${use.heading()}</bdi></strong>
    @for(var also : line.roles().subList(1, line.roles().size()))<span class="badge">${v.text("fields.also", v.text("plan.role." + also.word()))}</span>@endfor
    @if(use.inKey())<span class="badge">${v.text("fields.inKey")}</span>@endif
    @if(use.feeds().stream().anyMatch(OpenFrom::is))<span class="badge">${v.text("fields.opensRecord")}</span>@endif
    @if(role == Role.STAFF)<span class="badge warn">${v.text("fields.notPublic")}</span>@endif
    <p class="samples">@for(var sample : use.samples())<bdi>${sample}</bdi>@else<span>${v.text("fields.empty")}</span>@endfor</p>
  </div>
  @if(editable && i >= 0)
    <input type="hidden" name="heading:${i}" value="${line.key()}">
    <input type="hidden" name="was:${i}" value="${line.roleWords()}">
    <select name="role:${i}" aria-label="${v.text("fields.roleOf", use.heading())}">
      @for(var each : FieldsTable.OFFERED)<option value="${each.word()}" selected="${each == role}">${v.text("plan.role." + each.word())}</option>@endfor
    </select>
    <input dir="auto" name="label:${i}" value="${line.label()}" placeholder="${label}" maxlength="60" aria-label="${v.text("fields.labelOf", use.heading())}">
    <span class="moves">
      <button name="up" value="${i}" aria-label="${v.text("fields.up", use.heading())}" disabled="${i == 0}">↑</button>
      <button name="down" value="${i}" aria-label="${v.text("fields.down", use.heading())}" disabled="${i == places - 1}">↓</button>
    </span>
  @else
    <span>${v.text("plan.role." + role.word())}</span>
    <bdi>${label}</bdi>
  @endif
</li>
