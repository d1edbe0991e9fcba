@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.search.Listing view
!{var feed = page.link("/feeds/search") + view.parameters().without("sort", "size").query();}
@template.site.frame.layout(page = page, title = (view.form().text() + " " + page.text("site.search")).strip(), searchInHeader = false, head = @`
  <link rel="alternate" type="application/rss+xml" title="${page.text("site.thisSearch")}" href="${feed}">
`, content = @`
  @template.site.frame.heading(title = page.text("site.search"))
  @template.site.list.box(view, page.text("site.searchArchive"), @`@template.site.list.otherViews(view)`)
  @template.site.list.listing(listing = view, beside = @`
    @template.site.list.download(view)
    <h2>${page.text("site.searchTips")}</h2>
    <dl class="facts tips">
      <div><dt>${page.text("site.schoolPhoto")}</dt><dd>${page.text("site.bothWords")}</dd></div>
      <div><dt>${page.text("site.schoolOrCollege")}</dt><dd>${page.text("site.eitherWord")}</dd></div>
      <div><dt>${page.text("site.schoolPrimary")}</dt><dd>${page.text("site.notSecond")}</dd></div>
      <div><dt>${page.text("site.cityHall")}</dt><dd>${page.text("site.phrase")}</dd></div>
      <div><dt>${page.text("site.titleCreatorSubject")}</dt><dd>${page.text("site.inOneField")}</dd></div>
      <div><dt>${page.text("seek.columnExample")}</dt><dd>${page.text("seek.columnTip")}</dd></div>
      <div><dt>${page.text("seek.starExample")}</dt><dd>${page.text("seek.starTip")}</dd></div>
    </dl>
    <p><a class="more" href="${feed}">${page.text("site.followThisSearchBy")}</a></p>
  `)
`)
