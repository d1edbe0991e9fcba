@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.search.FacetLinks.Level level
<nav class="level" aria-label="${level.label()}">
  <h2 dir="auto">${level.label()}</h2>
  @if(!level.trail().isEmpty())@template.site.text.links(level.trail(), "trail")@endif
  @if(!level.below().isEmpty())@template.site.list.values(page, level.below(), 12)@endif
</nav>
