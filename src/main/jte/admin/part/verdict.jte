@import org.baoku.web.admin.importing.ImportPages
@import org.baoku.web.admin.gate.Route
@import org.baoku.imports.Section
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ImportPages.Progress page
!{var standing = page.standing();}
!{var ending = standing.ending();}
!{var kept = standing.count(Section.KEPT);}
<form class="card stack" method="post" action="${v.link(Route.CONFIRM_IMPORT, "import", page.upload().id())}">
  @template.admin.part.token(v)
  <input type="hidden" name="run" value="${page.number()}">
  <dl class="figures">
    @for(var section : Section.values())
      @if(standing.count(section) > 0)<div><dt>${v.say(section.label())}</dt><dd class="${section == Section.HELD ? "bad" : null}">${v.count(standing.count(section))}</dd></div>@endif
    @endfor
  </dl>
  @if(!ending.detected().isEmpty())<p class="hint">${v.say("自動判斷：", "Worked out: ")}${String.join(", ", ending.detected())}</p>@endif
  @if(!ending.unusedHeadings().isEmpty())<p class="hint">${v.say("未對應的欄（保留，不公開）：", "Unused headings, kept but not published: ")}${String.join(", ", ending.unusedHeadings())}</p>@endif
  @if(ending.assumedMinguo() > 0)<p class="hint">${v.say("年份以民國解讀的紀錄：", "Records whose short year was read as 民國: ")}${v.count(ending.assumedMinguo())}</p>@endif
  @template.admin.part.surprises(v, page)
  @if(kept > 0)
    <fieldset class="notice warn">
      <legend>${v.say("曾在此編輯、與表格不同的紀錄：%s 筆", "Records edited here that differ from the table: %s").formatted(v.count(kept))}</legend>
      <label class="choice"><input type="radio" name="edited" value="keep" checked> ${v.say("保留這裡的編輯", "Keep the edits")}</label>
      <label class="choice"><input type="radio" name="edited" value="overwrite"> ${v.say("以表格的內容覆蓋", "Overwrite them with the table")}</label>
    </fieldset>
  @endif
  <p class="actions">
    @if(standing.dry())
      <button class="primary" id="confirm">${v.say("確認匯入", "Import it")}</button>
      <a class="button" href="${v.link(Route.COLUMNS, "import", page.upload().id())}">${v.say("修改對應", "Change the columns")}</a>
      <span class="hint">${v.say("目前還沒有任何變動。", "Nothing has changed yet.")}</span>
    @else
      @if(kept > 0)<button>${v.say("依此選擇再匯入", "Import again with this choice")}</button>@endif
      @if(standing.count(Section.HELD) > 0)<a class="button primary" id="mend" href="${v.link(Route.HELD, "collection", page.upload().label().collection())}">${v.say("修正暫留的紀錄", "Mend the held records")}</a>@endif
      @if(ending.change() > 0)<a class="button" id="change" href="${v.link(Route.CHANGE, "number", ending.change())}">${v.say("第 %d 號變更", "Change %d").formatted(ending.change())}</a>@endif
    @endif
  </p>
</form>
