@import org.baoku.catalogue.Register
@import org.baoku.web.admin.records.RegisterPages
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RegisterPages.Page page
!{var people = page.register() == Register.WHOS_WHO;}
!{var title = people ? v.text("records.whoSWho") : v.text("records.chronicle");}
@template.admin.layout(v = v, title = title, tab = people ? Route.PEOPLE : Route.CHRONICLE, content = @`
  <h1>${title}</h1>
  @for(var listing : page.listings())
    @if(people)@template.admin.part.peopleTools(v, listing, page.names())@endif
    <h2>${listing.collection().settings().title()}</h2>
    @template.admin.part.listing(v, listing)
  @else
    <form class="empty stack" method="post" action="${v.link(Route.START_REGISTER)}">
      @template.admin.part.token(v)
      <input type="hidden" name="register" value="${page.register().name()}">
      <p>${v.text("records.thisArchiveHasNone")}</p>
      @if(v.account().isAdmin())<p><button class="primary">${v.text("records.startIt")}</button></p>@endif
    </form>
  @endfor
`)
