@import org.baoku.web.admin.overview.OverviewPage
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.start.BackupPages
@param Visit v
@param OverviewPage.Page page
@template.admin.layout(v = v, title = v.text("admin.overview"), tab = Route.OVERVIEW, content = @`
  <h1>${v.text("admin.overview")}</h1>
  @template.admin.part.problem(BackupPages.failure(v))
  @template.admin.part.remap(v)
  @if(page.held() > 0)
    <p class="notice warn"><a href="${v.link(Route.HELD)}">${v.text("admin.heldRecordsWaitingTo", v.count(page.held()))}</a></p>
  @endif
  @template.admin.suggestions.count(v)
  <h2>${v.text("admin.collections")}</h2>
  @if(page.stocks().isEmpty())
    <p class="empty">${v.text("admin.noCollectionsYet")} <a href="${v.link(Route.IMPORT_FORM)}">${v.text("admin.importFirstTable")}</a></p>
  @endif
  <div class="cards">
    @for(var stock : page.stocks())@template.admin.part.stock(v, stock)@endfor
  </div>
  <h2>${v.text("admin.recentChanges")}</h2>
  @template.admin.part.changeLines(v, page.changes())
  <p><a href="${v.link(Route.CHANGES)}">${v.text("admin.allChanges")}</a></p>
  @template.admin.part.upkeep(v)
`)
