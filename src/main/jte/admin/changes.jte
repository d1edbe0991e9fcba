@import org.baoku.web.admin.overview.ChangePages
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ChangePages.Changes page
@template.admin.layout(v = v, title = v.say("歷史", "History"), tab = Route.CHANGES, content = @`
  <h1>${v.say("歷史", "History")}</h1>
  <p class="lead">${v.say("每次匯入、編輯或撤下都是一筆變更，管理員可以整批復原。", "Each import, edit or withdrawal is one change, which an admin can undo.")}</p>
  @template.admin.part.changeLines(v, page.changes())
  @template.admin.part.pager(v = v, next = page.older())
`)
