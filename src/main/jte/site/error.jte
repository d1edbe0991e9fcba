@param org.baoku.web.site.page.Page page
@param org.baoku.web.http.HttpError view
!{var title = switch (view.status()) {
    case 400 -> page.text("site.thatRequestCannotBe");
    case 404 -> page.text("site.thisPageIsNot");
    case 410 -> page.text("site.thisRecordHasBeen");
    default -> page.text("site.thatCouldNotBe");
};}
@template.site.frame.layout(page = page, title = title, searchInHeader = false, content = @`
  <div class="welcome">
    <p class="kicker">${view.status()}</p>
    <h1>${title}</h1>
    <p class="lead">@template.site.text.plain(page.language().say(view.reason()))</p>
    @if(view.status() == 404)
      <p>${page.text("site.addressMayBeMistyped")}</p>
    @elseif(view.status() == 410)
      <p>${page.text("site.wasPublicOnce", page.archive().settings().adminEmail())}</p>
    @endif
    <form class="searchbox" role="search" action="${page.link("/search")}">
      <input type="search" name="q" dir="auto" aria-label="${page.text("site.searchArchive")}" placeholder="${page.text("site.searchArchive")}">
      <button>${page.text("site.search")}</button>
    </form>
    <p><a class="more" href="${page.link("/")}">${page.text("site.goToHomePage")}</a></p>
  </div>
`)
