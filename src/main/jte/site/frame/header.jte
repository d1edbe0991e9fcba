@import org.baoku.web.site.page.Page
@param Page page
@param org.baoku.web.site.page.Menu menu
@param boolean withSearch
!{var other = page.language().other();}
<header class="masthead">
  <div class="wrap">
    <a class="brand" dir="auto" href="${page.link("/")}"><img src="${page.asset("icon.svg")}" alt="" width="30" height="30">@template.site.text.plain(page.archiveName())</a>
    <nav aria-label="${page.say("主選單", "Main")}">
      @template.site.frame.tab(page, "/search", page.say("搜尋", "Search"))
      @if(menu.dates())@template.site.frame.tab(page, "/dates", page.say("年月", "Dates"))@endif
      @if(menu.paths())@template.site.frame.tab(page, "/paths", page.say("分類", "Catalogue"))@endif
      @if(menu.people())@template.site.frame.tab(page, "/people", page.say("名人錄", "People"))@endif
      @if(menu.chronicle())@template.site.frame.tab(page, "/chronicle", page.say("大事記", "Chronicle"))@endif
    </nav>
    @if(withSearch)
      <form class="quick" role="search" aria-label="${page.say("全站", "Whole archive")}" action="${page.link("/search")}">
        <input type="search" name="q" dir="auto" aria-label="${page.say("搜尋全站", "Search the archive")}" placeholder="${page.say("搜尋全站", "Search the archive")}">
      </form>
    @endif
    <a class="language" rel="nofollow" lang="${other.tag()}" hreflang="${other.tag()}" href="${page.parameters().with("lang", other.tag()).query()}">${other.say("中文", "English")}</a>
  </div>
</header>
