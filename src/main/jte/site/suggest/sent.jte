@import org.baoku.web.site.suggest.SuggestForm
@param org.baoku.web.site.page.Page page
@param SuggestForm view
@template.site.frame.layout(page = page, title = page.text("suggest.thanks"), content = @`
  <div class="welcome">
    <h1>${page.text("suggest.thanks")}</h1>
    <p class="lead">${page.text("suggest.sent")}</p>
    <p><a class="more" href="${page.links().page(view.key())}">${page.text("suggest.back")}</a></p>
    <p><a class="more" href="${SuggestForm.link(page, view.key())}">${page.text("suggest.another")}</a></p>
  </div>
`)
