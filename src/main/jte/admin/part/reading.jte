@import org.baoku.web.admin.importing.ColumnsForm
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ColumnsForm page
!{var part = page.plan().part();}
<details class="card" open="${page.matching().isEmpty() || page.sheets().size() > 1 || page.tables().size() > 1}">
  <summary>${v.say("工作表、資料表與編碼", "Sheet, table and encoding")}</summary>
  <form class="inline" action="${v.link(Route.COLUMNS)}">
    <input type="hidden" name="import" value="${page.upload().id()}">
    @if(!page.sheets().isEmpty())
      <label>${v.say("工作表", "Sheet")}
        <select name="sheet">
          <option value="">${v.say("第一個有內容的", "The first in use")}</option>
          @for(var sheet : page.sheets())<option value="${sheet}" selected="${sheet.equals(part.sheet())}">${sheet}</option>@endfor
        </select>
      </label>
    @endif
    @if(!page.tables().isEmpty())
      <label>${v.say("資料表", "Table")}
        <select name="table">@for(var table : page.tables())<option value="${table}" selected="${table.equals(part.table())}">${table}</option>@endfor</select>
      </label>
    @endif
    <label>${v.say("編碼（範例值是亂碼時才填）", "Encoding (if samples are garbled)")} <input name="encoding" value="${part.encoding()}" placeholder="cp950, utf-8, gb18030…"></label>
    <button>${v.say("重新讀取", "Read it again")}</button>
  </form>
</details>
