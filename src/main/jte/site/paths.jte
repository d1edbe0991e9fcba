@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.browse.Branch view
@template.site.frame.layout(page = page, title = page.text("site.browseByCataloguePath"), content = @`
  @template.site.frame.heading(title = page.text("site.browseByCataloguePath"),
      lead = page.text("site.whereCollectionsAreFiled"))
  <div class="tree">@template.site.list.branches(page, view)</div>
  @if(view.filings().isEmpty())
    <p class="empty">${page.text("site.noRecordIsFiled")}</p>
  @endif
`)
