@import org.baoku.web.site.suggest.SuggestForm
@param org.baoku.web.site.page.Page page
@param org.baoku.web.scans.ShownPage shown
@if(page.archive().settings().appearance().suggestions())
  <p class="note"><a rel="nofollow" href="${SuggestForm.link(page, shown.holder())}?page=${shown.numberInHolder()}">${page.text("suggest.textLink")}</a></p>
@endif
