@param org.baoku.web.site.record.RecordView view
@if(!view.related().parts().isEmpty())
  <section class="shelf" id="parts">
    <h2 class="rule">${view.page().text("site.inside")}</h2>
    @template.site.list.grid(view.related().parts())
  </section>
@endif
