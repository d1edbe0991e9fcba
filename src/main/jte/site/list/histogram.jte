@param org.baoku.web.site.page.Page page
@param java.util.List<org.baoku.web.site.search.Histogram.Bar> bars
@if(!bars.isEmpty())
  <ol class="histogram" aria-label="${page.text("site.recordsByYear")}">
    @for(var bar : bars)
      !{var label = bar.years() + page.text("site.colon") + page.records(bar.records());}
      <li>
        @if(bar.records() > 0)
          <a href="${bar.href()}" title="${label}" aria-label="${label}"><svg viewBox="0 0 1 100" preserveAspectRatio="none" aria-hidden="true"><rect width="1" y="${100 - bar.height()}" height="${bar.height()}"></rect></svg></a>
        @endif
        @if(bar.isLabelled())<span aria-hidden="true">${bar.firstYear()}</span>@endif
      </li>
    @endfor
  </ol>
@endif
