@param org.baoku.web.site.record.RecordView view
@for(var group : view.groups())
  <section class="shelf">
    <h2 class="rule">${group.title()}</h2>
    @template.site.text.links(group.links(), "related")
  </section>
@endfor
