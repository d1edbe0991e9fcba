@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.start.Hosting
@param Visit v
!{var hosting = Hosting.of(v);}
<div class="halves upkeep">
  <section class="card stack">
    <h2>${v.text("admin.backups")}</h2>
    @template.admin.part.lastBackup(v, hosting.backups().status())
    @if(v.account().isAdmin())<p><a href="${v.link(Route.BACKUPS)}">${v.text("backup.downloadOrSetUp")}</a></p>@endif
  </section>
  @if(v.account().isAdmin() && hosting.stop() != null)
    <form class="card stack" method="post" action="${v.link(Route.STOP)}">
      @template.admin.part.token(v)
      <h2>${v.text("start.thisComputer")}</h2>
      <p>${v.text("start.archiveIsKeptIn")} <code>${v.archive().folder().toAbsolutePath().normalize().toString()}</code></p>
      <p class="hint">${v.text("start.closingBrowserDoesNotStop")}</p>
      <p><button>${v.text("start.stop")}</button></p>
    </form>
  @endif
</div>
