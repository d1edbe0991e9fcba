@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.settings.CodeListPages
@param Visit v
@param CodeListPages.Page page
@template.admin.settings.frame(v = v, title = v.text("settings.codeList", page.named().label()), here = "/codes", form = page.form(), content = @`
  <form method="post" action="${v.link(Route.SAVE_CODE_LIST, "list", page.named().iri())}">
    @template.admin.part.token(v)
    <input type="hidden" name="version" value="${page.named().version()}">
    <div class="card stack">
      @template.admin.settings.box(v = v, form = page.form(), name = "values", rows = 12, label = v.text("settings.values"), hint = v.text("settings.valuesHint"))
      <label class="choice"><input type="checkbox" name="allows-other" value="1" checked="${page.allowsOther()}"> ${v.text("settings.allowsOther")}</label>
    </div>
    <p class="actions savebar"><button class="primary">${v.text("settings.save")}</button></p>
  </form>
`)
