@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param String button
<div class="notice warn" id="waiting" role="alert" data-turn="${v.link(Route.BULK_RUN, "turn", 1)}" data-press="${button}">
  <strong>${v.text("records.waitingForAnother")}</strong>
  <span data-when="automatic" hidden>${v.text("records.sentAgainByItself")}</span>
  <span data-when="by-hand">${v.text("records.pressAgainLater")}</span>
</div>
