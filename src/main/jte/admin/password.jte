@import org.baoku.accounts.Passwords
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param String page
@template.admin.layout(v = v, title = v.say("變更密碼", "Change your password"), content = @`
  <div class="slim">
    <h1>${v.say("變更密碼", "Change your password")}</h1>
    @template.admin.part.problem(page)
    @template.admin.part.done(v, v.say("密碼已變更，其他裝置都已登出。", "Your password is changed, and your other sessions have ended."))
    <form class="card stack" method="post" action="${v.link(Route.CHANGE_PASSWORD)}">
      @template.admin.part.token(v)
      <label>${v.say("目前的密碼", "Present password")} <input name="password" type="password" autocomplete="current-password" required></label>
      <label>${v.say("新密碼（至少 %d 個字元）", "New password (%d characters or more)").formatted(Passwords.SHORTEST)}
        <input name="new" type="password" minlength="${Passwords.SHORTEST}" autocomplete="new-password" required></label>
      <label>${v.say("再輸入一次", "The same again")} <input name="again" type="password" autocomplete="new-password" required></label>
      <button class="primary">${v.say("變更密碼", "Change the password")}</button>
    </form>
  </div>
`)
