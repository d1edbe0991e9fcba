@import org.baoku.web.admin.overview.Downloads
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Downloads.Page page
@template.admin.layout(v = v, title = v.text("delivery.downloads"), tab = Route.DOWNLOADS, content = @`
  <h1>${v.text("delivery.downloads")}</h1>
  <div class="halves">
    <form class="card stack" action="${v.link(Route.CATALOGUE_ZIP)}">
      <h2>${v.text("delivery.unionCatalogue")}</h2>
      <p class="hint">${v.text("delivery.xmlFileForEach")}</p>
      @for(var problem : page.problems())<p class="finding warn" lang="en">${problem}</p>@endfor
      @for(var gaps : page.gaps())<p class="finding warn lines">${v.say(gaps.describe())}</p>@endfor
      @template.admin.part.collectionChoice(v, v.archive().catalogued())
      <label>${v.text("delivery.onlyWhatHasChanged")} <input type="date" name="since"></label>
      <label>${v.text("delivery.encoding")}
        <select name="encoding"><option value="utf-8">UTF-8</option><option value="big5">Big5</option></select>
      </label>
      <p class="actions"><button class="primary">${v.text("delivery.downloadZip")}</button></p>
    </form>
    <form class="card stack" action="${v.link(Route.REPORT)}">
      <h2>${v.text("delivery.validationReport")}</h2>
      <p class="hint">${v.text("delivery.whyEachRecordIs")}</p>
      @template.admin.part.collectionChoice(v, v.archive().collections())
      <label>${v.text("delivery.format")}
        <select name="format"><option value="csv">CSV</option><option value="json">JSON</option><option value="ttl">SHACL (Turtle)</option></select>
      </label>
      <p class="actions"><button class="primary">${v.text("delivery.downloadReport")}</button></p>
    </form>
  </div>
`)
