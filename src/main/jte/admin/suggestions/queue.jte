@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import java.util.stream.Collectors
@param Visit v
@param org.baoku.web.admin.suggestions.SuggestionPages.Queue page
@template.admin.layout(v = v, title = v.text("suggest.queue"), tab = Route.OVERVIEW, content = @`
  <h1>${v.text("suggest.queue")}</h1>
  @if(v.isDone())
    <p class="notice good" role="status">
      @if(v.parameter("change").isEmpty())${v.text("suggest.declined", v.number("declined"))}
      @elseif(v.number("change") == 0)${v.text("suggest.accepted", 0)}
      @else<a href="${v.link(Route.CHANGE, "number", v.number("change"))}">${v.text("suggest.accepted", v.number("change"))}</a>@endif
    </p>
  @endif
  <p class="${page.total() == 0 ? "empty" : "crumb"}">${v.text("suggest.waiting", page.total())}</p>
  @if(!page.reviews().isEmpty())
    <form class="suggestions" method="post" action="${v.link(Route.DECLINE_SUGGESTIONS)}">
      @template.admin.part.token(v)
      @for(var review : page.reviews())
        !{var number = review.suggestion().number();}
        <section class="card stack suggestion">
          <div class="toolbar">
            <h2><label class="choice"><input type="checkbox" name="number" value="${number}"><span><bdi>${review.title()}</bdi> <span class="badge">${v.say(review.label())}</span></span></label></h2>
            <a class="button" href="${v.link(Route.SUGGESTION, "number", number)}">${v.text("suggest.review")}</a>
          </div>
          @template.admin.suggestions.proposal(v, review)
        </section>
      @endfor
      <p class="actions">
        <button>${v.text("suggest.declineTicked")}</button>
        <button class="link bad" name="shown" value="${page.reviews().stream().map(review -> String.valueOf(review.suggestion().number())).collect(Collectors.joining(" "))}">${v.text("suggest.declineShown", page.reviews().size())}</button>
      </p>
      <p class="hint">${v.text("suggest.declineHint")}</p>
    </form>
  @endif
  @template.admin.part.pager(v = v, next = page.next() == 0 ? "" : v.link(Route.SUGGESTIONS, "after", page.next()))
`)
