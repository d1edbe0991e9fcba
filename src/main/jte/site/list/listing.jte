@import org.baoku.web.site.page.Parameters
@param org.baoku.web.site.search.Listing listing
@param gg.jte.Content beside = null
!{var page = listing.page();}
!{var narrowing = listing.narrowing();}
@if(listing.isVacant())
  @template.site.list.status(listing)
@else
<div class="columns listing">
  <section class="results">
    @for(var level : narrowing.leadingLevels())
      @template.site.list.level(page, level)
    @endfor
    <div class="toolbar">
      <h2 id="total">${page.records(listing.result().total())}</h2>
      <a class="to-filters" href="#filters">${page.say("篩選", "Filters")}</a>
      @if(listing.result().total() > 1)@template.site.list.choices(page.say("排序", "Order"), listing.sorts())@endif
      @template.site.list.choices(page.say("顯示方式", "View"), listing.views())
    </div>
    @template.site.list.status(listing)
    @template.site.list.histogram(page, listing.years())
    @if(listing.form().grid())
      @template.site.list.grid(listing.cards())
    @else
      @template.site.list.cards(listing.cards())
    @endif
    @template.site.list.pager(listing)
  </section>
  <aside id="filters" aria-label="${page.say("篩選", "Filters")}">
    <a class="to-filters" href="#total">${page.say("收起篩選", "Close the filters")}</a>
    @for(var facet : listing.facets())
      <h2 dir="auto">${facet.label()}</h2>
      @template.site.list.values(page, facet.values(), 8)
    @endfor
    @for(var level : narrowing.otherLevels())
      @template.site.list.level(page, level)
    @endfor
    @if(listing.offersDates())
      <h2>${page.say("日期範圍（西元）", "Date range")}</h2>
      <form class="fields" action="${page.here(Parameters.NONE)}">
        @template.site.list.hidden(listing.parameters().without("from", "until"))
        @template.site.list.range(listing)
        <button class="quiet">${page.say("套用", "Apply")}</button>
      </form>
    @endif
    ${beside}
  </aside>
</div>
@endif
