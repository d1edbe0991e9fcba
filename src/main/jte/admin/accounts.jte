@import org.baoku.web.admin.staff.AccountPages
@import org.baoku.accounts.Passwords
@import org.baoku.accounts.Role
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param AccountPages.Page page
@template.admin.layout(v = v, title = v.say("帳號", "Accounts"), tab = Route.ACCOUNTS, content = @`
  <h1>${v.say("帳號", "Accounts")}</h1>
  @template.admin.part.problem(page.problem())
  @template.admin.part.done(v, v.say("已儲存。", "Saved."))
  <div class="halves">
    <ul class="rows">
      @for(var account : page.accounts())
        <li>
          <div>${account.name()} <span class="badge">${v.say(account.role().label())}</span></div>
          @if(!account.name().equals(v.account().name()))<a href="${v.link(Route.ACCOUNTS, "name", account.name())}">${v.say("變更或移除", "Change or remove")}</a>@endif
        </li>
      @endfor
    </ul>
    <form class="card stack" method="post" action="${v.link(Route.SAVE_ACCOUNT)}">
      @template.admin.part.token(v)
      <h2>${page.replace() ? v.say("重設角色與密碼", "Set the role and the password") : v.say("新增帳號", "Add an account")}</h2>
      @if(page.replace())<input type="hidden" name="replace" value="1">@endif
      <label>${v.say("帳號", "Name")} <input name="name" value="${page.name()}" readonly="${page.replace()}" autocomplete="off" autocapitalize="none" required></label>
      <label>${v.say("角色", "Role")}
        <select name="role">
          @for(var role : Role.values())<option value="${role.word()}" selected="${role == page.role()}">${v.say(role.label())}</option>@endfor
        </select>
      </label>
      <p class="hint">${v.say("管理員另可管理帳號、建立典藏、復原整批變更。", "An admin can also manage accounts, start collections and undo whole changes.")}</p>
      <label>${v.say("密碼（至少 %d 個字元）", "Password (%d characters or more)").formatted(Passwords.SHORTEST)}
        <input name="password" type="password" minlength="${Passwords.SHORTEST}" autocomplete="new-password" required></label>
      <p class="actions">
        <button class="primary">${v.say("儲存", "Save")}</button>
        @if(page.replace())<button class="danger" formnovalidate formaction="${v.link(Route.REMOVE_ACCOUNT)}">${v.say("移除這個帳號", "Remove this account")}</button>@endif
      </p>
    </form>
  </div>
`)
