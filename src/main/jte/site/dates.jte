@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.browse.Dates.Calendar view
@template.site.frame.layout(page = page, title = page.text("site.browseByDate"), content = @`
  @template.site.frame.heading(title = page.text("site.browseByDate"),
      lead = page.text("site.chooseYearAndThen"))
  @for(var decade : view.decades())
    <section class="decade">
      <h2>@template.site.text.when(decade.when())</h2>
      @template.site.text.links(decade.years(), "cells")
    </section>
  @else
    <p class="empty">${page.text("site.noRecordHasDate")}</p>
  @endfor
`)
