@import org.baoku.web.admin.overview.Downloads
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Downloads.Page page
@template.admin.layout(v = v, title = v.say("下載", "Downloads"), tab = Route.DOWNLOADS, content = @`
  <h1>${v.say("下載", "Downloads")}</h1>
  <div class="halves">
    <form class="card stack" action="${v.link(Route.CATALOGUE_ZIP)}">
      <h2>${v.say("聯合目錄", "Union catalogue")}</h2>
      <p class="hint">${v.say("每筆已發布的紀錄一個 XML 檔，連同縮圖。暫留的紀錄不收，或收上次發布的版本。",
          "An XML file for each published record, with thumbnails. A held record is left out, or given as last published.")}</p>
      @for(var problem : page.problems())<p class="finding warn" lang="en">${problem}</p>@endfor
      @for(var gaps : page.gaps())<p class="finding warn lines">${v.say(gaps.describe())}</p>@endfor
      @template.admin.part.collectionChoice(v, v.archive().catalogued())
      <label>${v.say("只要這天起有變動的（可不填）", "Only what has changed since (optional)")} <input type="date" name="since"></label>
      <label>${v.say("編碼", "Encoding")}
        <select name="encoding"><option value="utf-8">UTF-8</option><option value="big5">Big5</option></select>
      </label>
      <p class="actions"><button class="primary">${v.say("下載 ZIP", "Download the ZIP")}</button></p>
    </form>
    <form class="card stack" action="${v.link(Route.REPORT)}">
      <h2>${v.say("驗證報告", "Validation report")}</h2>
      <p class="hint">${v.say("所有暫留的原因與警告。可能引用不公開的欄位，請勿對外發布。",
          "Why each record is held, and every warning. It may quote closed fields, so keep it among staff.")}</p>
      @template.admin.part.collectionChoice(v, v.archive().collections())
      <label>${v.say("格式", "Format")}
        <select name="format"><option value="csv">CSV</option><option value="json">JSON</option><option value="ttl">SHACL (Turtle)</option></select>
      </label>
      <p class="actions"><button class="primary">${v.say("下載報告", "Download the report")}</button></p>
    </form>
  </div>
`)
