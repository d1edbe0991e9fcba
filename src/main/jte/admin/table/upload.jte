@import org.baoku.imports.Import
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Import upload
@param boolean open
!{var isNew = upload.saved().isEmpty();}
<details class="card" id="destination" open="${open}">
  <summary>${v.text("import.otherCollection")}</summary>
  <form class="stack" method="post" action="${v.link(Route.UPLOAD, "import", upload.id())}">
    @template.admin.part.token(v)
    @template.admin.table.collection(v, upload.label().collection(), isNew ? upload.title() : "", isNew ? upload.label().profile() : "")
    <p class="actions"><button>${v.text("import.useThis")}</button></p>
  </form>
</details>
@if(!upload.isFolder())
  <details class="card" id="scans" open="${open}">
    <summary>${upload.label().files() == null ? v.text("import.addScans") : v.text("import.replaceScans")}</summary>
    <form class="stack" method="post" enctype="multipart/form-data" action="${v.link(Route.UPLOAD, "import", upload.id())}" data-upload>
      @template.admin.part.token(v)
      <input type="hidden" name="paths">
      <div class="pickers">
        <label>${v.text("import.zip")} <input type="file" name="zip" accept=".zip"></label>
        <label>${v.text("import.folder")} <input type="file" name="folder" webkitdirectory multiple></label>
      </div>
      @template.admin.table.expired(v)
      <p class="actions"><button>${v.text("import.upload")}</button> <span class="hint sending">${v.text("import.sending")}</span></p>
    </form>
  </details>
@endif
