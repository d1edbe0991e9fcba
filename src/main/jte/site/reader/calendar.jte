@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.reader.IssueCalendar view
@template.site.frame.layout(page = page, title = view.title() + " · " + view.when().text(),
    head = @`<link rel="stylesheet" href="${page.asset("calendar.css")}">`, content = @`
  <header class="heading">
    <p class="kicker">@template.site.text.link(view.collection(), "auto") · ${page.text("reader.calendar")}</p>
    <h1 dir="auto">@template.site.text.plain(view.title())</h1>
  </header>
  !{var papers = view.papers();}
  @if(!papers.isEmpty())
    <nav aria-label="${page.text("reader.papers")}">@template.site.text.links(papers, "tags papers", view.currentPaper())</nav>
  @endif
  <nav aria-label="${page.text("site.condition.year")}">@template.site.text.links(view.years(), "cells years", view.currentYear())</nav>
  <h2 class="rule">@template.site.text.when(view.when()) <span class="note">${page.text("reader.issues", view.total())}</span></h2>
  !{var months = view.months();}
  @if(!months.isEmpty())
    <div class="calendar">
      @for(var month : months)
        <table class="${month.name().href() == null ? "idle" : null}">
          <caption>@template.site.text.link(month.name())</caption>
          <thead><tr>@for(int day = 0; day < 7; day++)<th scope="col">${page.text("reader.weekday", day)}</th>@endfor</tr></thead>
          <tbody>
            @for(var week : month.weeks())
              <tr>@for(var day : week)<td>@if(day.href() != null)<a href="${day.href()}" title="${day.label()}" aria-label="${day.label()}" class="${day.issues() > 1 ? "several" : null}">${day.number()}</a>@elseif(day.number() > 0)${day.number()}@endif</td>@endfor</tr>
            @endfor
          </tbody>
        </table>
      @endfor
    </div>
    <p class="hint">${page.text("reader.calendarKey")}</p>
  @endif
  !{var covers = view.covers();}
  @if(!covers.isEmpty())
    @if(view.isYear())<h2 class="rule shelf">${page.text("reader.withoutDay")}</h2>@endif
    @template.site.list.grid(covers)
  @endif
  @if(view.rest() != null)<p><a class="more" href="${view.rest()}">${page.text("reader.allIssues")}</a></p>@endif
`)
