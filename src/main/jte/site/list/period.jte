@import org.baoku.web.site.page.Parameters
@param org.baoku.web.site.search.Listing listing
<form class="fields" action="${listing.page().here(Parameters.NONE)}">
  @template.site.list.hidden(listing.parameters().without("from", "until"))
  @template.site.list.range(listing)
  <button class="quiet">${listing.page().text("site.apply")}</button>
</form>
