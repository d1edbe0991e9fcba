@param org.baoku.web.site.search.Listing listing
!{var page = listing.page();}
!{int number = listing.form().number();}
@if(listing.lastPage() > 1 && number <= listing.lastPage())
  <nav class="pager" aria-label="${page.text("site.pages")}">
    @if(number > 1)<a rel="prev" href="${listing.pageLink(number - 1)}">${page.text("site.previous")}</a>@endif
    <span>${page.text("site.pageOf", number, listing.lastPage())}</span>
    @if(number < listing.lastPage())<a rel="next" href="${listing.pageLink(number + 1)}">${page.text("site.next")}</a>@endif
  </nav>
@endif
