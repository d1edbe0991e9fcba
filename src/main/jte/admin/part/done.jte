@import org.baoku.web.admin.gate.Visit
@param Visit v
@param String text
@if(v.isDone())
  <p class="notice good" role="status">${text}</p>
@endif
