@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.people.WhosWho view
@template.site.frame.layout(page = page, title = page.say("名人錄", "Who's who"), content = @`
  @template.site.frame.heading(title = page.say("名人錄", "Who's who"),
      lead = page.say("典藏中的人物：他們的別名、小傳，以及提到他們的紀錄。", "The people of the archive: their other names, their lives, and the records that tell of them."))
  @template.site.list.box(view.listing(), page.say("姓名或別名", "Any of a person's names"))
  @template.site.list.status(view.listing())
  <ul class="people">
    @for(var entry : view.entries())
      <li>
        <h2 dir="auto"><a href="${entry.card().href()}">@template.site.text.marked(entry.card().title())</a> <small class="note">${entry.years()}</small></h2>
        <p class="meta" dir="auto">@template.site.text.words(entry.otherNames())</p>
        <p class="snippet" dir="auto">@template.site.text.marked(entry.card().snippet())</p>
      </li>
    @endfor
  </ul>
  @template.site.list.pager(view.listing())
`)
