@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Route tab
<header class="masthead">
  <div class="bar">
    <a class="brand" href="${v.link(Route.OVERVIEW)}">${v.archive().settings().name()} <span>${v.text("admin.backOffice")}</span></a>
    <div class="tools">
      <a href="${v.services().links().base()}/">${v.text("admin.publicSite")}</a>
      @if(v.route().method() == Route.Method.GET)
        <a href="${v.otherLanguage()}" lang="${v.language().other().tag()}">${v.text("admin.mark")}</a>
      @endif
      @if(v.isLoggedIn() && v.route().openTo() != Route.OpenTo.VISITORS)
        <a href="${v.link(Route.PASSWORD_FORM)}">${v.account().name()} · ${v.text("admin.password")}</a>
        <form method="post" action="${v.link(Route.LOG_OUT)}">
          @template.admin.part.token(v)
          <button class="link">${v.text("admin.logOut")}</button>
        </form>
      @endif
    </div>
  </div>
  @if(v.isLoggedIn())
    <nav aria-label="${v.text("admin.backOffice")}">
      @template.admin.part.tab(v, tab, Route.OVERVIEW, v.text("admin.overview"))
      @template.admin.part.tab(v, tab, Route.FIND, v.text("admin.records"))
      @template.admin.part.tab(v, tab, Route.HELD, v.text("admin.held"))
      @template.admin.part.tab(v, tab, Route.IMPORT_FORM, v.text("admin.import"))
      @template.admin.part.tab(v, tab, Route.OCR, v.text("ocr.tab"))
      @template.admin.part.tab(v, tab, Route.PEOPLE, v.text("admin.whoSWho"))
      @template.admin.part.tab(v, tab, Route.CHRONICLE, v.text("admin.chronicle"))
      @template.admin.part.tab(v, tab, Route.CHANGES, v.text("admin.history"))
      @template.admin.part.tab(v, tab, Route.DELIVERY, v.text("admin.delivery"))
      @template.admin.part.tab(v, tab, Route.DOWNLOADS, v.text("admin.downloads"))
      @if(v.account().isAdmin())
        @template.admin.part.tab(v, tab, Route.SETTINGS, v.text("admin.settings"))
        @template.admin.part.tab(v, tab, Route.BACKUPS, v.text("admin.backups"))
        @template.admin.part.tab(v, tab, Route.ACCOUNTS, v.text("admin.accounts"))
      @endif
    </nav>
  @endif
</header>
