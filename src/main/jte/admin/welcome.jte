@import org.baoku.accounts.Passwords
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.start.WelcomePage
@param Visit v
@param WelcomePage.Page page
!{var isNew = page.admins().isEmpty();}
!{var title = isNew ? v.text("start.welcome") : v.text("start.welcomeBack");}
@template.admin.layout(v = v, title = title, content = @`
  <div class="slim">
    <h1>${title}</h1>
    <p class="lead">${isNew ? v.text("start.nameItAndMakeAccount") : v.text("start.linkLogsYouIn")}</p>
    @template.admin.part.problem(page.problem())
    <form class="card stack" method="post" action="${v.link(Route.ENTER)}">
      @template.admin.part.token(v)
      <input type="hidden" name="key" value="${page.key()}">
      @if(isNew)
        <label>${v.text("start.archiveName")} <input name="archive-name" value="${page.archiveName()}" required autofocus></label>
        <p class="hint">${v.text("start.readersSeeIt")}</p>
        <label>${v.text("start.yourName")} <input name="name" value="${page.name()}" autocomplete="username" autocapitalize="none" required></label>
        <label>${v.text("admin.passwordCharactersOrMore", Passwords.SHORTEST)}
          <input name="password" type="password" minlength="${Passwords.SHORTEST}" autocomplete="new-password" required></label>
        <label>${v.text("admin.sameAgain")} <input name="again" type="password" autocomplete="new-password" required></label>
        <button class="primary">${v.text("start.begin")}</button>
      @else
        <label>${v.text("admin.admin")}
          <select name="name">
            @for(var admin : page.admins())<option value="${admin}" selected="${admin.equals(page.name())}">${admin}</option>@endfor
          </select>
        </label>
        <details open="${!page.problem().isEmpty()}">
          <summary>${v.text("start.forgotPassword")}</summary>
          <div class="stack">
            <label>${v.text("admin.newPasswordCharactersOr", Passwords.SHORTEST)}
              <input name="password" type="password" minlength="${Passwords.SHORTEST}" autocomplete="new-password"></label>
            <label>${v.text("admin.sameAgain")} <input name="again" type="password" autocomplete="new-password"></label>
          </div>
        </details>
        <button class="primary" autofocus>${v.text("admin.logIn")}</button>
      @endif
    </form>
  </div>
`)
