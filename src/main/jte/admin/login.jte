@import org.baoku.web.admin.staff.LoginPages
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param LoginPages.Login page
@template.admin.layout(v = v, title = v.say("登入", "Log in"), content = @`
  <div class="slim">
    <h1>${v.say("登入", "Log in")}</h1>
    @template.admin.part.problem(page.problem())
    @if(page.noAccounts())
      <p class="notice">${v.say("還沒有任何帳號。請在伺服器上執行：", "There are no accounts yet. On the server, run:")} <code>baoku user add NAME --role admin</code></p>
    @endif
    <form class="card stack" method="post" action="${v.link(Route.LOG_IN, "next", v.parameter("next"))}">
      @template.admin.part.token(v)
      <label>${v.say("帳號", "Name")} <input name="name" value="${page.name()}" autocomplete="username" autocapitalize="none" required autofocus></label>
      <label>${v.say("密碼", "Password")} <input name="password" type="password" autocomplete="current-password" required></label>
      <button class="primary">${v.say("登入", "Log in")}</button>
    </form>
  </div>
`)
