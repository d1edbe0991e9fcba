@param org.baoku.web.site.search.Listing listing
!{var page = listing.page();}
!{int number = listing.form().number();}
@if(listing.lastPage() > 1 && number <= listing.lastPage())
  <nav class="pager" aria-label="${page.say("分頁", "Pages")}">
    @if(number > 1)<a rel="prev" href="${listing.pageLink(number - 1)}">${page.say("上一頁", "Previous")}</a>@endif
    <span>${page.say("第 %d 頁，共 %d 頁", "Page %d of %d").formatted(number, listing.lastPage())}</span>
    @if(number < listing.lastPage())<a rel="next" href="${listing.pageLink(number + 1)}">${page.say("下一頁", "Next")}</a>@endif
  </nav>
@endif
