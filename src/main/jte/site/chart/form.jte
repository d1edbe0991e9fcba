@import org.baoku.web.site.chart.Comparison
@param org.baoku.web.site.page.Page page
@param Comparison view
<form class="fields" action="${page.link(Comparison.PATH)}#chart">
  @for(int i = 0; i < Comparison.MOST_QUERIES; i++)
    <label class="query"><span>${page.text("chart.query", i + 1)} @template.site.chart.key(i)</span><input type="search" name="q" dir="auto" value="${view.query(i)}"></label>
  @endfor
  @if(view.hasBox("collection"))
    <label class="query">${page.text("site.condition.collection")}
      <select name="collection">
        <option value="">${page.text("site.all")}</option>
        @for(var collection : page.archive().settings().collections().values())
          <option dir="auto" value="${collection.name()}" selected="${view.conditions().all("collection").contains(collection.name())}">${collection.title()}</option>
        @endfor
      </select>
    </label>
  @endif
  @if(view.hasBox("from"))<label>${page.text("site.condition.from")} <input name="from" size="8" placeholder="1960" value="${view.conditions().first("from").orElse("")}"></label>@endif
  @if(view.hasBox("until"))<label>${page.text("site.condition.until")} <input name="until" size="8" placeholder="1969-08-25" value="${view.conditions().first("until").orElse("")}"></label>@endif
  <label class="query">${page.text("chart.show")}
    <select name="show">
      <option value="count">${page.text("chart.counts")}</option>
      <option value="share" selected="${view.asShare()}">${page.text("chart.shares")}</option>
    </select>
  </label>
  @template.site.list.hidden(view.hidden())
  <button>${page.text("chart.draw")}</button>
</form>
