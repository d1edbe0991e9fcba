@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param String page
@template.admin.layout(v = v, title = v.text("start.linkNoLongerWorks"), content = @`
  <div class="slim">
    <h1>${v.text("start.linkNoLongerWorks")}</h1>
    @template.admin.part.problem(page)
    <p class="actions"><a class="button" href="${v.link(Route.OVERVIEW)}">${v.isLoggedIn() ? v.text("admin.backToOverview") : v.text("start.logInWithPassword")}</a></p>
  </div>
`)
