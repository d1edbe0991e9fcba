@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.people.WhosWho view
@template.site.frame.layout(page = page, title = page.text("site.whoWho"), content = @`
  @template.site.frame.heading(title = page.text("site.whoWho"),
      lead = page.text("site.peopleOfArchiveTheir"))
  @template.site.list.box(view.listing(), page.text("site.anyOfPersonNames"))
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
