@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.browse.Branch view
@template.site.frame.layout(page = page, title = page.say("依分類瀏覽", "Browse by catalogue path"), content = @`
  @template.site.frame.heading(title = page.say("依分類瀏覽", "Browse by catalogue path"),
      lead = page.say("這些典藏在數位典藏聯合目錄中的分類。", "Where the collections are filed in Taiwan's union catalogue of digital archives."))
  <div class="tree">@template.site.list.branches(page, view)</div>
  @if(view.filings().isEmpty())
    <p class="empty">${page.say("還沒有分類好的紀錄。", "No record is filed under a path yet.")}</p>
  @endif
`)
