@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
<p class="notice warn expired" role="alert" hidden>${v.text("import.sessionExpired")} <a href="${v.link(Route.IMPORT_FORM)}" target="_blank">${v.text("import.logInElsewhere")}</a></p>
