@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param String page
@template.admin.layout(v = v, title = v.text("admin.thatCouldNotBe"), content = @`
  <div class="narrow">
    <h1>${v.text("admin.thatCouldNotBe")}</h1>
    @template.admin.part.problem(page)
    <p class="actions">
      @if(v.isLoggedIn())
        <a class="button" href="${v.link(Route.OVERVIEW)}">${v.text("admin.backToOverview")}</a>
      @else
        <a class="button" target="_blank" href="${v.link(Route.LOGIN_FORM)}">${v.text("admin.logInFromNew")}</a>
      @endif
    </p>
  </div>
`)
