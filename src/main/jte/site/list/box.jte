@import org.baoku.web.site.page.Parameters
@param org.baoku.web.site.search.Listing listing
@param String label
@param gg.jte.Content more = null
!{var page = listing.page();}
<form class="searchbox" role="search" action="${page.here(Parameters.NONE)}">
  <input type="search" name="q" dir="auto" value="${listing.form().text()}" aria-label="${label}" placeholder="${label}">
  @template.site.list.hidden(listing.parameters().without("q"))
  <button>${page.text("site.search")}</button>
</form>
<p class="meta other-ways"><a class="more" rel="nofollow" href="${listing.advanced()}">${page.text("seek.advanced")}</a>${more}</p>
