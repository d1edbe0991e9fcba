@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.page.Menu menu
!{var settings = page.archive().settings();}
<footer class="colophon">
  <nav class="wrap" aria-label="${page.say("網站導覽", "Site map")}">
    <div class="imprint">
      <p dir="auto">@template.site.text.plain(settings.name())</p>
      <p class="note">${page.say("以報庫 Baoku 建置", "Built with Baoku")} · <a href="${page.link("/admin")}" rel="nofollow">${page.say("館員登入", "Staff")}</a></p>
    </div>
    <div hidden="${settings.collections().isEmpty()}">
      <h2>${page.say("典藏", "Collections")}</h2>
      <ul>
        @for(var collection : settings.collections().values())
          <li dir="auto"><a href="${page.links().collection(collection.name())}">@template.site.text.plain(collection.title())</a></li>
        @endfor
      </ul>
    </div>
    <div>
      <h2>${page.say("瀏覽", "Browse")}</h2>
      <ul>
        <li><a href="${page.link("/search")}">${page.say("搜尋", "Search")}</a></li>
        @if(menu.pictures())<li><a href="${page.link("/search?view=grid")}">${page.say("圖像", "Pictures")}</a></li>@endif
        @if(menu.dates())<li><a href="${page.link("/dates")}">${page.say("依年月", "By date")}</a></li>@endif
        @if(menu.paths())<li><a href="${page.link("/paths")}">${page.say("依分類", "By catalogue path")}</a></li>@endif
        @if(menu.people())<li><a href="${page.link("/people")}">${page.say("名人錄", "Who's who")}</a></li>@endif
        @if(menu.chronicle())<li><a href="${page.link("/chronicle")}">${page.say("大事記", "Chronicle")}</a></li>@endif
      </ul>
    </div>
    <div>
      <h2>${page.say("開放資料", "Open data")}</h2>
      <ul>
        <li><a href="${page.link("/developers")}">${page.say("擷取與開發", "For developers")}</a></li>
        <li><a href="${page.link("/sparql")}">SPARQL</a></li>
        @if(menu.dates())<li><a href="${page.link("/feeds/today")}">${page.say("RSS：歷史上的今天", "RSS: today in history")}</a></li>@endif
        <li><a href="${page.link("/feeds/latest")}">${page.say("RSS：最新收錄", "RSS: latest")}</a></li>
      </ul>
    </div>
  </nav>
</footer>
