@import org.baoku.web.admin.staff.AccountPages
@import org.baoku.accounts.Passwords
@import org.baoku.accounts.Role
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param AccountPages.Page page
@template.admin.layout(v = v, title = v.text("admin.accounts"), tab = Route.ACCOUNTS, content = @`
  <h1>${v.text("admin.accounts")}</h1>
  @template.admin.part.problem(page.problem())
  @template.admin.part.done(v, v.text("admin.saved"))
  <div class="halves">
    <ul class="rows">
      @for(var account : page.accounts())
        <li>
          <div>${account.name()} <span class="badge">${v.say(account.role().label())}</span></div>
          @if(!account.name().equals(v.account().name()))<a href="${v.link(Route.ACCOUNTS, "name", account.name())}">${v.text("admin.changeOrRemove")}</a>@endif
        </li>
      @endfor
    </ul>
    <form class="card stack" method="post" action="${v.link(Route.SAVE_ACCOUNT)}">
      @template.admin.part.token(v)
      <h2>${page.replace() ? v.text("admin.setRoleAndPassword") : v.text("admin.addAccount")}</h2>
      @if(page.replace())<input type="hidden" name="replace" value="1">@endif
      <label>${v.text("admin.name")} <input name="name" value="${page.name()}" readonly="${page.replace()}" autocomplete="off" autocapitalize="none" required></label>
      <label>${v.text("admin.role")}
        <select name="role">
          @for(var role : Role.values())<option value="${role.word()}" selected="${role == page.role()}">${v.say(role.label())}</option>@endfor
        </select>
      </label>
      <p class="hint">${v.text("admin.adminCanAlsoManage")}</p>
      <label>${v.text("admin.passwordCharactersOrMore", Passwords.SHORTEST)}
        <input name="password" type="password" minlength="${Passwords.SHORTEST}" autocomplete="new-password" required></label>
      <p class="actions">
        <button class="primary">${v.text("admin.save")}</button>
        @if(page.replace())<button class="danger" formnovalidate formaction="${v.link(Route.REMOVE_ACCOUNT)}">${v.text("admin.removeThisAccount")}</button>@endif
      </p>
    </form>
  </div>
`)
