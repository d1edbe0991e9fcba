@import org.baoku.web.admin.importing.ColumnsForm
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ColumnsForm page
!{var part = page.plan().part();}
<details class="card" open="${page.matching().isEmpty() || page.sheets().size() > 1 || page.tables().size() > 1}">
  <summary>${v.text("import.sheetTableAndEncoding")}</summary>
  <form class="inline" action="${v.link(Route.COLUMNS)}">
    <input type="hidden" name="import" value="${page.upload().id()}">
    @if(!page.sheets().isEmpty())
      <label>${v.text("import.sheet")}
        <select name="sheet">
          <option value="">${v.text("import.firstInUse")}</option>
          @for(var sheet : page.sheets())<option value="${sheet}" selected="${sheet.equals(part.sheet())}">${sheet}</option>@endfor
        </select>
      </label>
    @endif
    @if(!page.tables().isEmpty())
      <label>${v.text("import.tableReading")}
        <select name="table">@for(var table : page.tables())<option value="${table}" selected="${table.equals(part.table())}">${table}</option>@endfor</select>
      </label>
    @endif
    <label>${v.text("import.encodingIfSamplesAre")} <input name="encoding" value="${part.encoding()}" placeholder="cp950, utf-8, gb18030…"></label>
    <button>${v.text("import.readItAgain")}</button>
  </form>
</details>
