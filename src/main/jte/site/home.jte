@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.browse.Home view
!{var pictures = view.pictures();}
!{var years = view.years();}
@template.site.frame.layout(page = page, canonical = page.url("/"), searchInHeader = false, head = @`
  <link rel="alternate" type="application/rss+xml" title="${page.say("歷史上的今天", "Today in history")}" href="${page.link("/feeds/today")}">
  <link rel="alternate" type="application/rss+xml" title="${page.say("最新收錄", "Latest")}" href="${page.link("/feeds/latest")}">
`, content = @`
  <header class="welcome">
    <h1 dir="auto">@template.site.text.plain(page.archiveName())</h1>
    @if(view.all().total() == 0)
      <p class="lead">${page.say("這裡還沒有公開的紀錄。", "No record is published here yet.")}</p>
      <p><a class="more" rel="nofollow" href="${page.link("/admin")}">${page.say("館員請登入，匯入第一份目錄", "Staff: log in and import the first catalogue")}</a></p>
    @else
      <p class="lead">${page.say("搜尋 %s紀錄的全文，繁體、簡體、異體字皆可", "Search the full text of %s, in traditional or simplified characters").formatted(page.records(view.all().total()))}</p>
      <form class="searchbox" role="search" action="${page.link("/search")}">
        <input type="search" name="q" dir="auto" aria-label="${page.say("搜尋全站", "Search the archive")}" placeholder="${page.say("人名、地名、事件……", "A name, a place, an event…")}">
        <button>${page.say("搜尋", "Search")}</button>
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
            <h2 class="rule">${page.say("年代", "Through the years")} <a class="more" href="${page.link("/dates")}">${page.say("依年月瀏覽", "Browse by date")}</a></h2>
            @template.site.list.histogram(page, years)
          </section>
        @endif
      </div>
      <section>
        <h2 class="rule">${page.say("典藏", "Collections")}</h2>
        @template.site.text.links(view.collections(), "counts holdings")
      </section>
    </div>
  @endif
  @if(!pictures.isEmpty())
    <section class="shelf">
      <h2 class="rule">${page.say("新近收錄的圖像", "Recent pictures")} <a class="more" href="${page.link("/search?view=grid")}">${page.say("全部圖像", "All pictures")}</a></h2>
      @template.site.list.grid(pictures)
    </section>
  @endif
`)
