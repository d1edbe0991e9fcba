@import org.baoku.web.site.chart.Comparison
@param org.baoku.web.site.page.Page page
@param Comparison view
!{var lines = view.query(0).isEmpty() ? view.series().subList(0, 0) : view.series();}
<section class="shelf">
  <h2 class="rule" id="figures">${page.text("chart.table")} <a class="more" rel="nofollow" href="${view.csv()}">${page.text("chart.csv")}</a></h2>
  <div class="figures" tabindex="0" role="region" aria-labelledby="figures">
    <table>
      <thead><tr>
        <th scope="col">${page.text("chart.year")}</th>
        @for(var line : lines)<th scope="col" dir="auto">@template.site.text.plain(line.query())</th>@endfor
        <th scope="col">${page.text("chart.allRecords")}</th>
      </tr></thead>
      <tbody>
        @for(int year : view.all().years().keySet())
          <tr>
            <th scope="row">${Comparison.year(year)}</th>
            @for(var line : lines)
              <td>@if(line.in(year) == 0)0@else<a rel="nofollow" href="${view.records(line, year)}">${page.number(line.in(year))}</a>@endif@if(view.asShare()) <span class="note">${view.share(line, year)}</span>@endif</td>
            @endfor
            <td><a rel="nofollow" href="${view.records(view.all(), year)}">${page.number(view.all().in(year))}</a></td>
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
</section>
