@param org.baoku.web.site.page.Page page
@param java.util.List<org.baoku.web.site.page.Link> values
@param int shown
!{boolean folded = values.size() > shown + 2;}
@template.site.text.links(folded ? values.subList(0, shown) : values, "counts")
@if(folded)
  <details class="rest">
    <summary>${page.text("site.more", values.size() - shown)}</summary>
    @template.site.text.links(values.subList(shown, values.size()), "counts")
  </details>
@endif
