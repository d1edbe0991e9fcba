@import org.baoku.web.admin.importing.RolesForm
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RolesForm page
!{var upload = page.upload();}
!{var part = page.plan().part();}
!{var undirected = upload.label().collection().isEmpty();}
@template.admin.layout(v = v, title = v.text("import.checkColumns"), tab = Route.IMPORT_FORM, content = @`
  @template.admin.part.steps(v, 2)
  <h1>${v.text("import.checkColumns")}</h1>
  <p class="lead">${undirected ? upload.label().fileName() : upload.saved().isPresent() ? v.text("import.updates", upload.label().fileName(), upload.title()) : v.text("import.starts", upload.label().fileName(), upload.title())}</p>
  @template.admin.part.problem(page.problem())
  @if(page.question().isPresent())@template.admin.table.question(v, upload, part, page.question().get(), page.samples())@endif
  <div class="adjustments">
    @template.admin.table.upload(v = v, upload = upload, open = !page.problem().isEmpty() && (v.route().equals(Route.UPLOAD) || !v.account().isAdmin()))
    @if(!upload.isFolder())@template.admin.part.reading(v, upload, part, page.sheets(), page.tables(), page.table().isEmpty() && page.question().isEmpty())@endif
  </div>
  @if(page.table().isPresent())
    !{var table = page.table().get();}
    !{var action = v.link(Route.DRY_RUN, "import", upload.id(), "sheet", part.sheet(), "table", part.table(), "encoding", part.encoding());}
    <form id="columns" method="post" action="${action}" data-previews>
      @template.admin.part.token(v)
      @if(!table.isFromTable())
        <p class="notice">
          ${v.text("import.builtIn", v.say(table.proposal().collection().profile().label()))}
          <button class="link" id="own" form="own-type" name="action" value="preview">${v.text("import.ownType")}</button>
        </p>
      @elseif(!v.account().isAdmin())
        <p class="notice">${v.text("import.onlyAdminChanges")}</p>
      @endif
      @template.admin.table.fields(v, table)
      <details class="card" open="${!page.plan().merge()}">
        <summary>${v.text("import.moreOptions")}</summary>
        <div class="fields">@template.admin.table.options(v, upload, page.plan().merge(), table.proposal().collection().intake().dateOrder())</div>
      </details>
      <p class="actions savebar"><button class="primary" id="try">${v.text("import.startDryRun")}</button> <span class="hint">${v.text("import.nothingHasChangedYet")}</span></p>
    </form>
    @if(!table.isFromTable())
      <form id="own-type" method="post" action="${action}">@template.admin.part.token(v)<input type="hidden" name="basis" value="${table.revision().basis()}"></form>
    @endif
  @endif
`)
