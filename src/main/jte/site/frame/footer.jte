@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.page.Menu menu
!{var settings = page.archive().settings();}
<footer class="colophon">
  <nav class="wrap" aria-label="${page.text("frame.siteMap")}">
    <div class="imprint">
      <p dir="auto">@template.site.text.plain(settings.name())</p>
      <p class="note">${page.text("frame.builtWithBaoku")} · <a href="${page.link("/admin")}" rel="nofollow">${page.text("frame.staff")}</a></p>
    </div>
    <div hidden="${settings.collections().isEmpty()}">
      <h2>${page.text("frame.collections")}</h2>
      <ul>
        @for(var collection : settings.collections().values())
          <li dir="auto"><a href="${page.links().collection(collection.name())}">@template.site.text.plain(collection.title())</a></li>
        @endfor
      </ul>
    </div>
    <div>
      <h2>${page.text("frame.browse")}</h2>
      <ul>
        <li><a href="${page.link("/search")}">${page.text("frame.search")}</a></li>
        @if(menu.pictures())<li><a href="${page.link("/search?view=grid")}">${page.text("frame.pictures")}</a></li>@endif
        @if(menu.dates())<li><a href="${page.link("/dates")}">${page.text("frame.byDate")}</a></li>@endif
        @if(menu.dates())<li><a href="${page.link("/chart")}">${page.text("chart.title")}</a></li>@endif
        @if(menu.map())<li><a href="${page.link("/map")}">${page.text("map.title")}</a></li>@endif
        @if(menu.paths())<li><a href="${page.link("/paths")}">${page.text("frame.byCataloguePath")}</a></li>@endif
        @if(menu.people())<li><a href="${page.link("/people")}">${page.text("frame.whoWho")}</a></li>@endif
        @if(menu.chronicle())<li><a href="${page.link("/chronicle")}">${page.text("frame.chronicle")}</a></li>@endif
      </ul>
    </div>
    <div>
      <h2>${page.text("frame.openData")}</h2>
      <ul>
        <li><a href="${page.link("/developers")}">${page.text("frame.forDevelopers")}</a></li>
        <li><a href="${page.link("/sparql")}">SPARQL</a></li>
        @if(menu.dates())<li><a href="${page.link("/feeds/today")}">${page.text("frame.rssTodayInHistory")}</a></li>@endif
        <li><a href="${page.link("/feeds/latest")}">${page.text("frame.rssLatest")}</a></li>
      </ul>
    </div>
  </nav>
</footer>
