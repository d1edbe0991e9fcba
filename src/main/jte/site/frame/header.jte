@import org.baoku.web.site.own.About
@import org.baoku.web.site.own.Branding
@import org.baoku.web.site.page.Page
@param Page page
@param org.baoku.web.site.page.Menu menu
@param boolean hasLogo
@param boolean withSearch
!{var other = page.language().other();}
<header class="masthead">
  <div class="wrap">
    <a class="brand" dir="auto" href="${page.link("/")}">@if(hasLogo)<img class="logo" src="${page.link(Branding.LOGO)}" alt="">@else<img src="${page.asset("icon.svg")}" alt="" width="30" height="30">@endif@template.site.text.plain(page.archiveName())</a>
    <nav aria-label="${page.text("frame.main")}">
      @template.site.frame.tab(page, "/search", page.text("frame.search"))
      @if(menu.dates())@template.site.frame.tab(page, "/dates", page.text("frame.dates"))@endif
      @if(menu.map())@template.site.frame.tab(page, "/map", page.text("map.title"))@endif
      @if(menu.paths())@template.site.frame.tab(page, "/paths", page.text("frame.catalogue"))@endif
      @if(menu.people())@template.site.frame.tab(page, "/people", page.text("frame.people"))@endif
      @if(menu.chronicle())@template.site.frame.tab(page, "/chronicle", page.text("frame.chronicle"))@endif
      @if(!page.archive().settings().appearance().about().isEmpty())@template.site.frame.tab(page, About.PATH, page.text("frame.about"))@endif
    </nav>
    @if(withSearch)
      <form class="quick" role="search" aria-label="${page.text("frame.wholeArchive")}" action="${page.link("/search")}">
        <input type="search" name="q" dir="auto" aria-label="${page.text("frame.searchArchive")}" placeholder="${page.text("frame.searchArchive")}">
      </form>
    @endif
    <a class="language" rel="nofollow" lang="${other.tag()}" hreflang="${other.tag()}" href="${page.parameters().with("lang", other.tag()).query()}">${other.text("frame.english")}</a>
  </div>
</header>
