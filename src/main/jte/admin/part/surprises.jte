@import org.baoku.web.admin.importing.ImportPages
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ImportPages.Progress page
!{var dry = page.standing().dry();}
!{var ending = page.standing().ending();}
!{var surprises = ending.surprises();}
!{var columns = page.columns();}
@for(var warning : surprises.sourceWarnings())<p class="notice warn">${v.say(warning)}</p>@endfor
@if(!surprises.erased().isEmpty())
  <div class="notice bad" id="erased">
    <strong>${dry ? v.text("import.theseFieldsWouldBe") : v.text("import.theseFieldsWereErased")}</strong>
    <ul>
      @for(var each : surprises.erased().entrySet())
        <li><bdi>${columns.stream().filter(column -> column.name().equals(each.getKey())).findFirst().map(column -> v.say(column.label())).orElse(each.getKey())}</bdi>${v.text("import.erasedIn", each.getValue())}</li>
      @endfor
    </ul>
    @if(!dry)
      ${v.text("import.oldValuesAreIn")}
    @elseif(surprises.mergeWouldKeep())
      ${v.text("import.toKeepFieldsThat")}
    @else
      ${v.text("import.tableHasTheseColumns")}
    @endif
  </div>
@endif
@if(surprises.returned() > 0)
  <p class="notice warn" id="returned">
    ${dry ? v.text("import.wouldReturn", surprises.returned()) : v.text("import.returned", surprises.returned())}
    <bdi>${String.join(", ", surprises.firstReturned())}</bdi>${surprises.returned() > surprises.firstReturned().size() ? "…" : ""}
  </p>
@endif
@for(var group : ending.repeatedWarnings())
  <p class="finding warn">${v.text("import.warningsLikeThis", v.count(group.count()))}${v.say(group.first(), columns)}</p>
@endfor
