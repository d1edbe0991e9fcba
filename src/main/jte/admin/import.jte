@import org.baoku.web.admin.importing.ImportPages
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.files.ZipUnpacker
@param Visit v
@param ImportPages.Start page
@template.admin.layout(v = v, title = v.text("import.importTable"), tab = Route.IMPORT_FORM, content = @`
  <div class="narrow">
    @template.admin.part.steps(v, 1)
    <h1>${v.text("import.importTable")}</h1>
    <p class="lead">${v.text("import.nothingChangesUntilYou")}</p>
    @template.admin.part.problem(page.problem())
    <form class="card stack" method="post" enctype="multipart/form-data" action="${v.link(Route.UPLOAD)}">
      @template.admin.part.token(v)
      <label>${v.text("import.intoCollection")}
        <select name="collection">
          @for(var collection : v.archive().collections())
            <option value="${collection.name()}" selected="${collection.name().equals(page.collection())}">${collection.settings().title()} (${v.say(collection.profile().label())})</option>
          @endfor
          @if(v.account().isAdmin())<option class="new" value="" selected="${page.collection().isEmpty() && !page.problem().isEmpty()}">${v.text("import.newCollection")}</option>@endif
        </select>
      </label>
      @if(v.account().isAdmin())
        <div class="fields if-new">
          <label>${v.text("import.itsNameLettersDigits")} <input name="name" value="${page.newName()}" autocapitalize="none"></label>
          <label>${v.text("import.itsRecordType")}
            <select name="profile">
              @for(var name : v.archive().profiles().names())
                <option value="${name}" selected="${name.equals(page.profile())}">${v.say(v.archive().profiles().get(name).label())} (${name})</option>
              @endfor
            </select>
          </label>
        </div>
      @endif
      <label>${v.text("import.table")} <input type="file" name="table" required></label>
      <p class="hint">${v.text("import.csvExcelAccessSqlite")}</p>
      <label>${v.text("import.zipOfScansAnd")} <input type="file" name="zip" accept=".zip"></label>
      <p class="hint">${v.text("import.upToMbTogether", Route.UPLOAD.uploadMegabytes(), ZipUnpacker.MAX_ENTRIES, ZipUnpacker.MAX_BYTES >> 30)}</p>
      <p class="actions"><button class="primary">${v.text("import.upload")}</button></p>
    </form>
    @if(!page.recent().isEmpty())
      <h2>${v.text("import.yourRecentUploads")}</h2>
      <ul class="rows">
        @for(var upload : page.recent())
          <li><a href="${v.link(Route.RUN, "import", upload.id())}">${upload.label().fileName()}</a> <span class="id">${upload.label().collection()}</span></li>
        @endfor
      </ul>
    @endif
  </div>
`)
