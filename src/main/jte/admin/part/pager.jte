@import org.baoku.web.admin.gate.Visit
@param Visit v
@param String next
@param String previous = ""
@if(!next.isEmpty() || !previous.isEmpty())
  <p class="actions">
    @if(!previous.isEmpty())<a class="button" rel="prev" href="${previous}">${v.text("admin.previousPage")}</a>@endif
    @if(!next.isEmpty())<a class="button" rel="next" href="${next}">${v.text("admin.nextPage")}</a>@endif
  </p>
@endif
