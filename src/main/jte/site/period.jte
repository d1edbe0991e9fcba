@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.browse.Dates.Period view
!{int year = view.when().span().year();}
@template.site.frame.layout(page = page, title = view.when().text(), content = @`
  <header class="heading">
    <p class="kicker"><a href="${page.link("/dates")}">${page.text("site.browseByDate")}</a>@if(view.when().span().month().isPresent()) › <a href="${page.link("/dates/" + year)}">${year}</a>@endif</p>
    <h1>@template.site.text.when(view.when())</h1>
  </header>
  <nav aria-label="${page.text("site.months")}">@template.site.text.links(view.months(), "cells months", page.link(page.ctx().path()))</nav>
  @template.site.list.listing(listing = view.listing())
`)
