@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.profile.Access
@param Visit v
@param org.baoku.web.admin.suggestions.SuggestionPages.Decision page
!{var review = page.review();}
!{var suggestion = review.suggestion();}
!{var scan = review.page().orElse(null);}
@template.admin.layout(v = v, title = v.text("suggest.queue") + " · " + review.title(), tab = Route.OVERVIEW, content = @`
  <p class="crumb"><a href="${v.link(Route.SUGGESTIONS)}">${v.text("suggest.queue")}</a> · ${suggestion.key().toString()}</p>
  <div class="toolbar">
    <h1 dir="auto">${review.title()}</h1>
    <a class="button" href="${v.linkTo(Route.RECORD_FORM, suggestion.key())}">${v.text("scantext.toRecord")}</a>
  </div>
  @template.admin.part.problem(page.problem())
  <section class="card stack suggestion">
    <h2>${v.say(review.label())}</h2>
    @template.admin.suggestions.proposal(v, review)
  </section>
  @if(review.subject().isPresent())
    <div class="halves">
      <form class="card stack" method="post" action="${v.link(Route.ACCEPT_SUGGESTION, "number", suggestion.number())}">
        @template.admin.part.token(v)
        @if(page.waits())@template.admin.part.waiting(v, "accept")@endif
        <input type="hidden" name="based-on" value="${review.version()}">
        <div class="field">
          <label for="text">${v.text("suggest.textToSave")}</label>
          <textarea id="text" name="text" dir="auto">${page.text()}</textarea>
        </div>
        @if(review.isNote())
          <div class="field">
            <label for="column">${v.text("suggest.addTo")}</label>
            <select id="column" name="column" required>
              <option value=""></option>
              @for(var column : review.noteColumns())
                <option value="${column.name()}" selected="${column.name().equals(page.column())}">${column.access() instanceof Access.StaffOnly ? v.text("suggest.staffOnly", column.label()) : v.say(column.label())}</option>
              @endfor
            </select>
          </div>
        @endif
        <p class="actions"><button class="primary" id="accept">${v.text("suggest.accept")}</button> <button form="decline">${v.text("suggest.decline")}</button></p>
        <p class="hint">${v.text("suggest.acceptHint")} ${v.text("suggest.declineHint")}</p>
      </form>
      @if(scan != null)
        !{var picture = v.link(Route.FILE, "version", scan.version(), "name", scan.file().name(), "size", "web", "page", scan.picture().number());}
        <a class="suggested-scan" href="${picture}" target="_blank"><img src="${picture}" alt="${v.text("suggest.scan")}"></a>
      @endif
    </div>
  @else
    <p class="actions"><button form="decline">${v.text("suggest.decline")}</button></p>
  @endif
  <form id="decline" method="post" action="${v.link(Route.DECLINE_SUGGESTIONS)}">
    @template.admin.part.token(v)
    <input type="hidden" name="number" value="${suggestion.number()}">
  </form>
`)
