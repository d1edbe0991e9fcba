@import org.baoku.web.site.suggest.SuggestForm
@param org.baoku.web.site.page.Page page
@param org.baoku.model.RecordKey key
@if(page.archive().settings().appearance().suggestions())
  <p><a class="more" rel="nofollow" href="${SuggestForm.link(page, key)}">${page.text("suggest.link")}</a></p>
@endif
