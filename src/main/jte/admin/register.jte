@import org.baoku.catalogue.Register
@import org.baoku.web.admin.records.RegisterPages
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RegisterPages.Page page
!{var people = page.register() == Register.WHOS_WHO;}
!{var subjects = page.register() == Register.SUBJECTS;}
!{var title = people ? v.text("records.whoSWho") : subjects ? v.text("linked.subjects") : v.text("records.chronicle");}
@template.admin.layout(v = v, title = title, tab = people || subjects ? Route.PEOPLE : Route.CHRONICLE, content = @`
  <h1>${title}</h1>
  @if(people)<p><a href="${v.link(Route.SUBJECTS)}">${v.text("linked.subjects")} ›</a></p>@endif
  @if(subjects)<p class="lead">${v.text("linked.subjectsLead")}</p>@endif
  @for(var listing : page.listings())
    @if(people)@template.admin.part.peopleTools(v, listing, page.names())@endif
    @if(subjects)@template.admin.part.subjectTools(v, listing.collection().name(), page.names())@endif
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
