@import java.util.List
@import org.baoku.imports.Import
@import org.baoku.imports.Plan
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Import upload
@param Plan.Part part
@param List<String> sheets
@param List<String> tables
@param boolean open
<details class="card" id="reading" open="${open}">
  <summary>${v.text("import.sheetTableAndEncoding")}</summary>
  <form class="inline" action="${v.link(Route.COLUMNS)}">
    <input type="hidden" name="import" value="${upload.id()}">
    @if(!sheets.isEmpty())
      <label>${v.text("import.sheet")}
        <select name="sheet">
          <option value="">${v.text("import.workItOut")}</option>
          @for(var sheet : sheets)<option value="${sheet}" selected="${sheet.equals(part.sheet())}">${sheet}</option>@endfor
        </select>
      </label>
    @endif
    @if(!tables.isEmpty())
      <label>${v.text("import.tableReading")}
        <select name="table"><option value="">${v.text("import.workItOut")}</option>@for(var table : tables)<option value="${table}" selected="${table.equals(part.table())}">${table}</option>@endfor</select>
      </label>
    @endif
    <label>${v.text("import.encodingIfSamplesAre")} <input name="encoding" value="${part.encoding()}" placeholder="cp950, utf-8, gb18030…" list="encodings"></label>
    <datalist id="encodings">@for(var name : List.of("cp950", "utf-8", "gb18030", "shift_jis", "windows-1252"))<option value="${name}"></option>@endfor</datalist>
    <button>${v.text("import.readItAgain")}</button>
  </form>
</details>
