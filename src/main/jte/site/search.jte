@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.search.Listing view
!{var feed = page.link("/feeds/search") + view.parameters().without("sort", "size").query();}
@template.site.frame.layout(page = page, title = (view.form().text() + " " + page.say("搜尋", "Search")).strip(), searchInHeader = false, head = @`
  <link rel="alternate" type="application/rss+xml" title="${page.say("這項搜尋", "This search")}" href="${feed}">
`, content = @`
  @template.site.frame.heading(title = page.say("搜尋", "Search"))
  @template.site.list.box(view, page.say("搜尋全站", "Search the archive"))
  @template.site.list.listing(listing = view, beside = @`
    <h2>${page.say("搜尋訣竅", "Search tips")}</h2>
    <dl class="facts tips">
      <div><dt>${page.say("學校 照片", "school photo")}</dt><dd>${page.say("兩者皆有", "both words")}</dd></div>
      <div><dt>${page.say("學校 OR 書院", "school OR college")}</dt><dd>${page.say("任一即可", "either word")}</dd></div>
      <div><dt>${page.say("學校 -小學", "school -primary")}</dt><dd>${page.say("排除後者", "not the second")}</dd></div>
      <div><dt>${page.say("「畢業典禮」", "\"city hall\"")}</dt><dd>${page.say("完整詞組", "the phrase")}</dd></div>
      <div><dt>${page.say("標題: 作者: 主題:", "title: creator: subject:")}</dt><dd>${page.say("限定欄位", "in one field")}</dd></div>
    </dl>
    <p><a class="more" href="${feed}">${page.say("以 RSS 訂閱這項搜尋", "Follow this search by RSS")}</a></p>
  `)
`)
