@import org.baoku.web.site.page.Parameters
@param org.baoku.web.site.search.Listing listing
@param String label
!{var page = listing.page();}
<form class="searchbox" role="search" action="${page.here(Parameters.NONE)}">
  <input type="search" name="q" dir="auto" value="${listing.form().text()}" aria-label="${label}" placeholder="${label}">
  @template.site.list.hidden(listing.parameters().without("q"))
  <button>${page.text("site.search")}</button>
</form>
