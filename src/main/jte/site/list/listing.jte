@param org.baoku.web.site.search.Listing listing
@param gg.jte.Content beside = null
!{var page = listing.page();}
!{var facetLinks = listing.facetLinks();}
@if(listing.isVacant())
  @template.site.list.status(listing)
@elseif(!listing.dateProblems().isEmpty())
  @template.site.list.status(listing)
  @template.site.list.period(listing)
@else
<div class="columns listing">
  <section class="results">
    @for(var level : facetLinks.leadingLevels())
      @template.site.list.level(page, level)
    @endfor
    <div class="toolbar">
      <h2 id="total">${page.records(listing.result().total())}</h2>
      <a class="to-filters" href="#filters">${page.text("site.filters")}</a>
      @if(listing.result().total() > 1)@template.site.list.choices(page.text("site.order"), listing.sorts())@endif
      @template.site.list.choices(page.text("site.view"), listing.views())
    </div>
    @template.site.list.status(listing)
    @template.site.list.histogram(page, listing.years())
    @if(listing.form().grid())
      @template.site.list.grid(listing.cards(), listing.firstNumber())
    @else
      @template.site.list.cards(listing.cards(), listing.firstNumber())
    @endif
    @template.site.list.pager(listing)
  </section>
  <aside id="filters" aria-label="${page.text("site.filters")}">
    <a class="to-filters" href="#total">${page.text("site.closeFilters")}</a>
    @for(var facet : listing.facets())
      <h2 dir="auto">${facet.label()}</h2>
      @template.site.list.values(page, facet.values(), 8)
    @endfor
    @for(var level : facetLinks.otherLevels())
      @template.site.list.level(page, level)
    @endfor
    @if(listing.offersDates())
      <h2>${page.text("site.dateRange")}</h2>
      @template.site.list.period(listing)
    @endif
    ${beside}
  </aside>
</div>
@endif
