@import org.baoku.web.admin.importing.ImportPages
@import org.baoku.files.ZipUnpacker
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ImportPages.Start page
@template.admin.layout(v = v, title = v.text("import.importTable"), tab = Route.IMPORT_FORM, content = @`
  <div class="narrow">
    @template.admin.part.steps(v, 1)
    <h1>${v.text("import.importTable")}</h1>
    <p class="lead">${v.text("import.nothingChangesUntilYou")}</p>
    @template.admin.part.problem(page.problem())
    <form id="upload" class="card stack" method="post" enctype="multipart/form-data" action="${v.link(Route.UPLOAD)}" data-upload>
      @template.admin.part.token(v)
      <input type="hidden" name="paths">
      <div class="drop stack">
        <p class="invitation">${v.text("import.dropHere")}</p>
        <p class="hint">${v.text("import.csvExcelAccessSqlite")}</p>
        <div class="pickers">
          <label>${v.text("import.table")} <input type="file" name="table"></label>
          <label>${v.text("import.folder")} <input type="file" name="folder" webkitdirectory multiple></label>
        </div>
      </div>
      <details open="${!page.collection().isEmpty() || !page.problem().isEmpty()}">
        <summary>${v.text("import.scansAndCollection")}</summary>
        <div class="stack">
          <label>${v.text("import.zipOfScansAnd")} <input type="file" name="zip" accept=".zip"></label>
          <p class="hint">${v.text("import.upToMbTogether", Route.UPLOAD.uploadMegabytes(), ZipUnpacker.MAX_ENTRIES, ZipUnpacker.MAX_BYTES >> 30)}</p>
          @template.admin.table.collection(v, page.collection(), page.newName(), page.profile())
        </div>
      </details>
      @template.admin.table.expired(v)
      <p class="actions"><button class="primary">${v.text("import.upload")}</button> <span class="hint sending">${v.text("import.sending")}</span></p>
    </form>
    @if(v.account().isAdmin())<p><a id="harvests" href="${v.link(Route.HARVESTS)}">${v.text("import.orHarvest")}</a></p>@endif
    @if(!page.recent().isEmpty())
      <h2>${v.text("import.yourRecentUploads")}</h2>
      <ul class="rows">
        @for(var upload : page.recent())
          <li><a href="${v.link(Route.RUN, "import", upload.id())}">${upload.label().fileName()}</a> <span class="id">${upload.title()}</span></li>
        @endfor
      </ul>
    @endif
  </div>
`)
