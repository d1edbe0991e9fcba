@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.bulk.FindPage
@param Visit v
@param FindPage.Results page
@template.admin.layout(v = v, title = v.text("bulk.title"), tab = Route.FIND, content = @`
  <h1>${v.text("bulk.title")}</h1>
  <p class="lead">${v.text("bulk.lead")}</p>
  @for(var run : page.runs())
    <p class="notice run"><a href="${v.link(Route.BULK_RUN, "run", run.id())}">${v.text(run.isUnderWay() ? "bulk.underWay" : "bulk.hasEnded", run.title())}</a></p>
  @endfor
  @template.admin.part.problem(page.problem())
  @template.admin.bulk.search(v, page.search())
  @if(page.total() > 0)
    <form id="bulk" method="post" action="${page.search().link(v, Route.PREVIEW_BULK, "page", v.number("page"))}">
      @template.admin.part.token(v)
      <div>
        <div class="toolbar">
          <h2 id="total">${v.text("bulk.found", page.total())}</h2>
          <p class="actions hint">
            ${v.text("bulk.showing", page.first(), page.first() + page.records().size() - 1)}
            <a href="${page.search().link(v, Route.FOUND_TABLE)}">${v.text("bulk.downloadAll")}</a>
            <a class="to-change" href="#change">${v.text("bulk.changeMany")}</a>
          </p>
        </div>
        @template.admin.part.lines(v, page.records(), Route.RECORD_FORM, true)
        @template.admin.part.pager(v = v, next = page.next(), previous = page.previous())
      </div>
      @template.admin.bulk.action(v, page)
    </form>
  @elseif(page.problem().isEmpty())
    <p class="empty">${v.text("records.noRecordMatches")}</p>
  @endif
`)
