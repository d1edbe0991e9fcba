@param org.baoku.web.site.search.Listing listing
!{var links = org.baoku.web.site.search.OtherViews.of(listing);}
@if(!links.isEmpty())
  <p class="meta">@for(var link : links)<a class="more" rel="nofollow" href="${link.href()}">${link.text()}</a>@endfor</p>
@endif
