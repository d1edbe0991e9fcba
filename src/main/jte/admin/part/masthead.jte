@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Route tab
<header class="masthead">
  <div class="bar">
    <a class="brand" href="${v.link(Route.OVERVIEW)}">${v.archive().settings().name()} <span>${v.say("後台", "Back office")}</span></a>
    <div class="tools">
      <a href="${v.services().links().base()}/">${v.say("公開網站", "Public site")}</a>
      @if(v.route().method() == Route.Method.GET)
        <a href="${v.otherLanguage()}" lang="${v.language().other().tag()}">${v.say("English", "中文")}</a>
      @endif
      @if(v.isLoggedIn() && v.route().openTo() != Route.OpenTo.VISITORS)
        <a href="${v.link(Route.PASSWORD_FORM)}">${v.account().name()} · ${v.say("密碼", "Password")}</a>
        <form method="post" action="${v.link(Route.LOG_OUT)}">
          @template.admin.part.token(v)
          <button class="link">${v.say("登出", "Log out")}</button>
        </form>
      @endif
    </div>
  </div>
  @if(v.isLoggedIn())
    <nav aria-label="${v.say("後台", "Back office")}">
      @template.admin.part.tab(v, tab, Route.OVERVIEW, v.say("總覽", "Overview"))
      @template.admin.part.tab(v, tab, Route.HELD, v.say("待修正", "Held"))
      @template.admin.part.tab(v, tab, Route.IMPORT_FORM, v.say("匯入", "Import"))
      @template.admin.part.tab(v, tab, Route.PEOPLE, v.say("名人錄", "Who’s who"))
      @template.admin.part.tab(v, tab, Route.CHRONICLE, v.say("大事記", "Chronicle"))
      @template.admin.part.tab(v, tab, Route.CHANGES, v.say("歷史", "History"))
      @template.admin.part.tab(v, tab, Route.DOWNLOADS, v.say("下載", "Downloads"))
      @if(v.account().isAdmin())
        @template.admin.part.tab(v, tab, Route.ACCOUNTS, v.say("帳號", "Accounts"))
      @endif
    </nav>
  @endif
</header>
