@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.waiting.Waiting
@param Visit v
@param Waiting page
@template.admin.layout(v = v, title = v.text("records.waiting"), content = @`
  <div class="narrow">
    <h1>${v.text("records.waiting")}</h1>
    @template.admin.part.waiting(v, "again")
    <form class="actions" method="post" action="${page.action()}">
      @template.admin.part.token(v)
      @for(var field : page.fields().entrySet())<input type="hidden" name="${field.getKey()}" value="${field.getValue()}">@endfor
      <button class="primary" id="again">${v.text("records.tryAgain")}</button>
      <a href="${v.link(Route.OVERVIEW)}">${v.text("records.cancel")}</a>
    </form>
  </div>
`)
