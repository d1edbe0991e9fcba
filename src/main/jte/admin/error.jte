@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param String page
@template.admin.layout(v = v, title = v.say("無法完成", "That could not be done"), content = @`
  <div class="narrow">
    <h1>${v.say("無法完成", "That could not be done")}</h1>
    @template.admin.part.problem(page)
    <p class="actions">
      @if(v.isLoggedIn())
        <a class="button" href="${v.link(Route.OVERVIEW)}">${v.say("回到總覽", "Back to the overview")}</a>
      @else
        <a class="button" target="_blank" href="${v.link(Route.LOGIN_FORM)}">${v.say("在新分頁登入", "Log in from a new tab")}</a>
      @endif
    </p>
  </div>
`)
