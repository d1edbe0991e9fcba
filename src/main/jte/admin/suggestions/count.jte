@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
!{long waiting = org.baoku.web.admin.suggestions.SuggestionPages.count(v);}
@if(waiting > 0)
  <p class="notice"><a href="${v.link(Route.SUGGESTIONS)}">${v.text("suggest.waiting", waiting)}</a></p>
@endif
