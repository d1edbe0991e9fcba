@import org.baoku.web.site.search.ResultDownload
@param org.baoku.web.site.search.Listing listing
!{var page = listing.page();}
!{var total = listing.result().total();}
@if(total > 0)
  <h2 id="download">${page.text("cite.download")}</h2>
  <p class="note">${total > ResultDownload.LIMIT ? page.text("cite.downloadFirst", total, ResultDownload.LIMIT) : page.text("cite.downloadAll", total, ResultDownload.LIMIT)}</p>
  <ul class="tags">
    @for(var link : ResultDownload.links(listing))<li><a href="${link.href()}" rel="nofollow">${link.text()}</a></li>@endfor
  </ul>
@endif
