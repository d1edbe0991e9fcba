@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Route current
@param Route route
@param String label
<a href="${v.link(route)}" aria-current="${route == current ? "true" : null}">${label}</a>
