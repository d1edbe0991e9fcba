@import org.baoku.search.query.QueryParser
@import org.baoku.web.site.chart.Comparison
@param org.baoku.web.site.page.Page page
@param Comparison view
!{var drawing = new org.baoku.web.site.chart.Drawing(view);}
<figure id="chart">
  <h2 class="rule">${view.asShare() ? page.text("chart.shares") : page.text("chart.counts")}</h2>
  <ul class="legend">
    @for(var line : view.series())
      <li>@template.site.chart.key(line.number()) <a dir="auto" rel="nofollow" href="${view.records(line)}">@template.site.text.plain(view.name(line))</a> <span class="note">${page.records(line.total())}</span></li>
    @endfor
  </ul>
  <%-- Only the lines are stretched, so that text and points keep their size on any screen. The table says the same to a keyboard or a screen reader. --%>
  <div class="plot"><svg aria-hidden="true" class="${drawing.isDense() ? "dense" : null}">
    @for(var tick : drawing.valueTicks())
      <line x2="100%" y1="${tick.at()}%" y2="${tick.at()}%"></line><text class="value" x="-6" y="${tick.at()}%" dy="4">${tick.label()}</text>
    @endfor
    @for(var tick : drawing.yearTicks())
      <line x1="${tick.at()}%" x2="${tick.at()}%" y1="100%" y2="102%"></line><text class="year" x="${tick.at()}%" y="100%" dy="24">${tick.label()}</text>
    @endfor
    <svg viewBox="0 0 100 100" preserveAspectRatio="none">
      @for(var line : view.series())<path class="line line-${line.number()}" d="${drawing.path(line)}"></path>@endfor
    </svg>
    @for(var line : view.series())
      <g class="line-${line.number()}">
        @for(var point : drawing.points(line))
          <a href="${point.href()}" rel="nofollow" tabindex="-1"><title>${point.label()}</title><use href="#shape-${line.number()}" x="${point.x()}%" y="${point.y()}%"></use><circle class="target" cx="${point.x()}%" cy="${point.y()}%" r="7"></circle></a>
        @endfor
      </g>
    @endfor
  </svg></div>
  <figcaption class="note">${page.text("chart.caption")} @if(view.asShare())${page.text("chart.gaps")}@endif</figcaption>
</figure>
@if(!view.strays().isEmpty())
  <p class="notice">${page.text("chart.strays", String.join(page.text("common.listMark"), view.strays().stream().map(Comparison::year).toList()))}</p>
@endif
@for(var line : view.series())
  @if(line.undated() > 0)<p class="notice">${page.text("chart.undated", view.name(line), line.undated())}</p>@endif
  @if(!line.otherNames().isEmpty())<p class="notice">${page.text("chart.otherNames", view.name(line), String.join(page.text("common.listMark"), line.otherNames()))}</p>@endif
  @if(line.starLimited())<p class="notice">${page.text("seek.starLimited", QueryParser.SHORTEST_START, QueryParser.MOST_STARS)}</p>@endif
  @if(line.shortened())<p class="notice">${page.text("site.queryIsTooLong")}</p>@endif
@endfor
