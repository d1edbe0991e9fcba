@import org.baoku.web.admin.overview.OverviewPage
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param OverviewPage.Page page
@template.admin.layout(v = v, title = v.say("總覽", "Overview"), tab = Route.OVERVIEW, content = @`
  <h1>${v.say("總覽", "Overview")}</h1>
  @if(page.held() > 0)
    <p class="notice warn"><a href="${v.link(Route.HELD)}">${v.say("暫留待修正的紀錄：%s 筆", "Held records waiting to be mended: %s").formatted(v.count(page.held()))}</a></p>
  @endif
  <h2>${v.say("典藏", "Collections")}</h2>
  @if(page.stocks().isEmpty())
    <p class="empty">${v.say("還沒有典藏。", "No collections yet.")} <a href="${v.link(Route.IMPORT_FORM)}">${v.say("匯入第一份表格", "Import a first table")}</a></p>
  @endif
  <div class="cards">
    @for(var stock : page.stocks())@template.admin.part.stock(v, stock)@endfor
  </div>
  <h2>${v.say("最近的變更", "Recent changes")}</h2>
  @template.admin.part.changeLines(v, page.changes())
  <p><a href="${v.link(Route.CHANGES)}">${v.say("所有變更", "All changes")}</a></p>
`)
