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
      @if(!page.obstacles().isEmpty())
        <details class="notice warn">
          <summary>${v.text("delivery.notReady", page.obstacles().size())}</summary>
          <ul>
            @for(var obstacle : page.obstacles())
              <li>${obstacle.collection().isEmpty() ? v.say(obstacle.what()) : v.text("delivery.inCollection", v.archive().collection(obstacle.collection()).settings().title(), obstacle.what())}</li>
            @endfor
          </ul>
        </details>
        <p><a href="${v.link(Route.DELIVERY)}">${v.text("delivery.seeWhere")}</a></p>
      @endif
      @template.admin.part.collectionChoice(v, v.archive().catalogued())
      @template.admin.settings.zipOptions(v)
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
