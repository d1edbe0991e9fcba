@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.browse.Home view
!{var pictures = view.pictures();}
!{var years = view.years();}
@template.site.frame.layout(page = page, canonical = page.url("/"), searchInHeader = false, head = @`
  <link rel="alternate" type="application/rss+xml" title="${page.text("site.todayInHistory")}" href="${page.link("/feeds/today")}">
  <link rel="alternate" type="application/rss+xml" title="${page.text("site.latest")}" href="${page.link("/feeds/latest")}">
`, content = @`
  <header class="welcome">
    <h1 dir="auto">@template.site.text.plain(page.archiveName())</h1>
    @if(view.all().total() == 0)
      <p class="lead">${page.text("site.noRecordIsPublished")}</p>
      <p><a class="more" rel="nofollow" href="${page.link("/admin")}">${page.text("site.staffLogInAnd")}</a></p>
    @else
      <p class="lead">${page.text("site.searchFullTextOf", page.records(view.all().total()))}</p>
      <form class="searchbox" role="search" action="${page.link("/search")}">
        <input type="search" name="q" dir="auto" aria-label="${page.text("site.searchArchive")}" placeholder="${page.text("site.namePlaceEvent")}">
        <button>${page.text("site.search")}</button>
      </form>
      @template.site.text.links(view.subjects(), "tags")
    @endif
  </header>
  @if(view.all().total() > 0)
    <div class="columns">
      <div>
        @template.site.list.today(view)
        @if(!years.isEmpty())
          <section class="shelf">
            <h2 class="rule">${page.text("site.throughYears")} <a class="more" href="${page.link("/dates")}">${page.text("site.browseByDate")}</a></h2>
            @template.site.list.histogram(page, years)
          </section>
        @endif
      </div>
      <section>
        <h2 class="rule">${page.text("site.collections")}</h2>
        @template.site.text.links(view.collections(), "counts holdings")
      </section>
    </div>
  @endif
  @if(!pictures.isEmpty())
    <section class="shelf">
      <h2 class="rule">${page.text("site.recentPictures")} <a class="more" href="${page.link("/search?view=grid")}">${page.text("site.allPictures")}</a></h2>
      @template.site.list.grid(pictures)
    </section>
  @endif
`)
