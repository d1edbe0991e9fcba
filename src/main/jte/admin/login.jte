@import org.baoku.web.admin.staff.LoginPages
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param LoginPages.Login page
@template.admin.layout(v = v, title = v.text("admin.logIn"), content = @`
  <div class="slim">
    <h1>${v.text("admin.logIn")}</h1>
    @template.admin.part.problem(page.problem())
    @if(page.noAccounts())
      <p class="notice">${v.text("admin.thereAreNoAccounts")} <code>baoku open</code></p>
    @endif
    <form class="card stack" method="post" action="${v.link(Route.LOG_IN, "next", v.parameter("next"))}">
      @template.admin.part.token(v)
      <label>${v.text("admin.name")} <input name="name" value="${page.name()}" autocomplete="username" autocapitalize="none" required autofocus></label>
      <label>${v.text("admin.password")} <input name="password" type="password" autocomplete="current-password" required></label>
      <button class="primary">${v.text("admin.logIn")}</button>
    </form>
    @if(!page.noAccounts())<p class="hint">${v.text("admin.ifYouForgot")}</p>@endif
  </div>
`)
