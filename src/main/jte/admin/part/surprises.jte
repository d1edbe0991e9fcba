@import org.baoku.web.admin.importing.ImportPages
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ImportPages.Progress page
!{var dry = page.standing().dry();}
!{var ending = page.standing().ending();}
!{var surprises = ending.surprises();}
!{var profile = page.upload().collection(page.standing().plan()).profile();}
@for(var warning : surprises.sourceWarnings())<p class="notice warn">${v.say(warning)}</p>@endfor
@if(!surprises.erased().isEmpty())
  <div class="notice bad" id="erased">
    <strong>${dry ? v.say("這些欄位的內容會被清除：", "These fields would be erased:") : v.say("這些欄位的內容已清除：", "These fields were erased:")}</strong>
    <ul>
      @for(var each : surprises.erased().entrySet())
        <li><bdi>${profile.column(each.getKey()).map(column -> v.say(column.label())).orElse(each.getKey())}</bdi>${v.say("：%s 筆", each.getValue() == 1 ? ": %s record" : ": %s records").formatted(v.count(each.getValue()))}</li>
      @endfor
    </ul>
    @if(!dry)
      ${v.say("原有的內容仍在各筆紀錄的歷史中；管理員也可以復原這次變更。", "The old values are in each record’s history, and an admin can undo this change.")}
    @elseif(surprises.mergeWouldKeep())
      ${v.say("要保留表格沒有的欄位，請按「修改對應」並選擇「保留原有的內容」。", "To keep the fields that the table lacks, press “Change the columns” and choose “Keep their values”.")}
    @else
      ${v.say("表格有這些欄，但儲存格是空白的。", "The table has these columns, but their cells are blank.")}
    @endif
  </div>
@endif
@if(surprises.returned() > 0)
  <p class="notice warn" id="returned">
    ${(dry ? v.say("先前撤下、匯入後會恢復的紀錄（%s 筆）：", "Withdrawn earlier, and would be brought back (%s):") : v.say("先前撤下、現已恢復的紀錄（%s 筆）：", "Withdrawn earlier, and brought back (%s):")).formatted(v.count(surprises.returned()))}
    <bdi>${String.join(", ", surprises.firstReturned())}</bdi>${surprises.returned() > surprises.firstReturned().size() ? "…" : ""}
  </p>
@endif
@for(var group : ending.repeatedWarnings())
  <p class="finding warn">${v.say("同類警告共 %s 則，例如：", "%s warnings like this: ").formatted(v.count(group.count()))}${v.say(group.first(), profile.columns())}</p>
@endfor
