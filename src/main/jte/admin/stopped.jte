@import org.baoku.web.admin.gate.Visit
@param Visit v
@param String page
@template.admin.layout(v = v, title = v.text("start.stopping"), menus = false, content = @`
  <div class="slim">
    <h1>${v.text("start.stopping")}</h1>
    <p>${v.text("start.youMayCloseThis")}</p>
  </div>
`)
