@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.browse.Dates.Calendar view
@template.site.frame.layout(page = page, title = page.say("依年月瀏覽", "Browse by date"), content = @`
  @template.site.frame.heading(title = page.say("依年月瀏覽", "Browse by date"),
      lead = page.say("選一個年份，再選月份。小字是紀錄的筆數。", "Choose a year, and then a month. The small figures count the records."))
  @for(var decade : view.decades())
    <section class="decade">
      <h2>@template.site.text.when(decade.when())</h2>
      @template.site.text.links(decade.years(), "cells")
    </section>
  @else
    <p class="empty">${page.say("還沒有標明日期的紀錄。", "No record has a date yet.")}</p>
  @endfor
`)
