@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.start.BackupPages
@param Visit v
@param BackupPages.Page page
@template.admin.layout(v = v, title = v.text("admin.backups"), tab = Route.BACKUPS, content = @`
  <h1>${v.text("admin.backups")}</h1>
  <p class="lead">${v.text("backup.whatItHolds")}</p>
  @template.admin.part.problem(page.problem())
  @template.admin.part.problem(BackupPages.failure(v))
  @template.admin.part.done(v, v.text("admin.saved"))
  <div class="halves upkeep">
    <form class="card stack" method="post" action="${v.link(Route.DOWNLOAD_BACKUP)}">
      @template.admin.part.token(v)
      <h2>${v.text("backup.downloadOne")}</h2>
      @template.admin.part.lastBackup(v, page.status())
      <p class="hint">${v.text("backup.keepItPrivate")}</p>
      <p><button class="primary">${v.text("backup.download")}</button></p>
    </form>
    <form class="card stack" method="post" action="${v.link(Route.SAVE_BACKUPS)}">
      @template.admin.part.token(v)
      <h2>${v.text("backup.daily")}</h2>
      <label>${v.text("backup.folder")} <input name="folder" value="${page.folder()}" spellcheck="false" autocapitalize="none"></label>
      <p class="hint">${v.text("backup.folderHint", BackupPages.exampleFolder())}</p>
      <label>${v.text("backup.kept")} <input name="kept" type="number" min="1" value="${page.kept()}" required></label>
      <p class="actions">
        <button class="primary">${v.text("admin.save")}</button>
        <button name="action" value="now">${v.text("backup.saveAndTake")}</button>
      </p>
    </form>
  </div>
  @if(page.status().isRunning())
    <p id="progress" class="notice" role="status">${v.text("backup.running")}</p>
  @endif
  @if(!page.status().kept().isEmpty())
    <h2>${v.text("backup.inTheFolder")}</h2>
    <ul class="rows backups">
      @for(var kept : page.status().kept())
        <li>
          <div>${v.time(kept.taken())} <span class="id">${String.valueOf(kept.file().getFileName())}</span></div>
          <span class="badge">${v.text("backup.megabytes", Math.max(0.1, kept.bytes() / 1e6))}</span>
        </li>
      @endfor
    </ul>
  @endif
  <h2>${v.text("backup.toRestore")}</h2>
  <p>${v.text("backup.restoreHint")} <code>baoku restore backup.zip --archive town</code></p>
`)
