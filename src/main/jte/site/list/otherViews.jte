@param org.baoku.web.site.search.Listing listing
@for(var link : org.baoku.web.site.search.OtherViews.of(listing))<a class="more" rel="nofollow" href="${link.href()}">${link.text()}</a>@endfor
