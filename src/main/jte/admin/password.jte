@import org.baoku.accounts.Passwords
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param String page
@template.admin.layout(v = v, title = v.text("admin.changeYourPassword"), content = @`
  <div class="slim">
    <h1>${v.text("admin.changeYourPassword")}</h1>
    @template.admin.part.problem(page)
    @template.admin.part.done(v, v.text("admin.yourPasswordIsChanged"))
    <form class="card stack" method="post" action="${v.link(Route.CHANGE_PASSWORD)}">
      @template.admin.part.token(v)
      <label>${v.text("admin.presentPassword")} <input name="password" type="password" autocomplete="current-password" required></label>
      <label>${v.text("admin.newPasswordCharactersOr", Passwords.SHORTEST)}
        <input name="new" type="password" minlength="${Passwords.SHORTEST}" autocomplete="new-password" required></label>
      <label>${v.text("admin.sameAgain")} <input name="again" type="password" autocomplete="new-password" required></label>
      <button class="primary">${v.text("admin.changePassword")}</button>
    </form>
  </div>
`)
