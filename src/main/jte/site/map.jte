@import org.baoku.web.site.map.MapView
@import org.baoku.web.site.page.DegreeWords
@import org.baoku.web.site.search.AreaCondition
@param org.baoku.web.site.page.Page page
@param MapView view
!{var tiles = view.tiles();}
!{var misplaced = view.misplaced();}
@template.site.frame.layout(page = page, title = (view.text() + " " + page.text("map.title")).strip(), searchInHeader = false, head = @`
  <link rel="stylesheet" href="${page.asset("leaflet.css")}">
  <link rel="stylesheet" href="${page.asset("map.css")}">
  <script defer src="${page.asset("leaflet.js")}"></script>
  <script defer src="${page.asset("map.js")}"></script>
`, content = @`
  @template.site.frame.heading(title = page.text("map.title"), lead = view.at().map(spot -> page.text("map.near", DegreeWords.of(page, spot))).orElse(""))
  <form class="searchbox" role="search" action="${page.link(MapView.PATH)}">
    <input type="search" name="q" dir="auto" value="${view.text()}" aria-label="${page.text("map.search")}" placeholder="${page.text("map.search")}">
    @template.site.list.hidden(view.search().without("q"))
    <button>${page.text("site.search")}</button>
  </form>
  @template.site.chart.conditions(page, view.conditions(), view.ignored())
  @if(view.extent().isEmpty())
    <p class="empty">${page.text("map.nothing")}</p>
  @else
    <div id="map" role="region" aria-label="${page.text("map.title")}"
        data-base="${page.link("")}" data-search="${view.search().query()}" data-extent="${view.extent().get().text()}"
        data-at="${view.at().map(spot -> spot.text()).orElse(null)}" data-deepest-land="${MapView.deepestLand()}"
        data-tiles="${tiles.map(it -> it.template()).orElse(null)}" data-terms="${tiles.flatMap(it -> it.terms()).orElse(null)}"
        data-attribution="${tiles.map(it -> it.attribution()).orElse(page.text("map.naturalEarth"))}"
        data-zoom-in="${page.text("map.zoomIn")}" data-zoom-out="${page.text("map.zoomOut")}" data-close="${page.text("map.close")}"
        data-list-all="${page.text("map.listThem")}">
      @template.site.map.plot(page, view.plot())
    </div>
    <p id="map-failed" class="notice" role="alert" hidden>${page.text("map.failed")}</p>
    <p id="tiles-failed" class="notice" hidden>${page.text("map.tilesFailed")}</p>
    <p class="meta">
      <a id="in-view" class="more" rel="nofollow" href="${view.list()}" hidden>${page.text("map.listInView")}</a>
      @if(view.at().isPresent())
        <a class="more" href="${page.link(MapView.PATH)}">${page.text("map.whole")}</a>
        <a class="more" href="${view.openStreetMap(view.at().get())}">${page.text("map.openStreetMap")}</a>
      @endif
    </p>
  @endif
  @if(misplaced.total() > 0 && view.at().isEmpty())
    <details class="notice unplaced">
      <summary>${page.text("map.someUnplaced", misplaced.total())}</summary>
      <ul>
        @for(var hit : misplaced.hits())
          !{var record = view.explain(hit);}
          <li><a dir="auto" href="${record.href()}">@template.site.text.plain(record.title())</a> <span class="note">${record.given()}</span><br>${record.fault()}</li>
        @endfor
      </ul>
      <a class="more" rel="nofollow" href="${view.searchIn(AreaCondition.UNPLACED)}">${page.text("map.listThem")}</a>
    </details>
  @endif
  @if(!view.positions().isEmpty())
    <section class="shelf placed">
      <h2 class="rule">${page.text("map.placed", view.positions().size())} <a class="more" rel="nofollow" href="${view.list()}">${page.text("map.listThem")}</a></h2>
      @template.site.list.cards(view.cards())
    </section>
  @endif
`)
