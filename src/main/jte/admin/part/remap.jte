@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.ingest.RemapProgress
@import org.baoku.web.admin.settings.RemapPage
@param Visit v
!{var progress = RemapPage.progress(v);}
@if(progress.stage() != RemapProgress.Stage.IN_LINE)
  <p class="notice${progress.stage() == RemapProgress.Stage.FAILED ? " bad" : ""}" role="status">
    ${RemapPage.describe(v, progress)} <a href="${v.link(Route.REMAP)}">${v.text("delivery.seeProgress")}</a>
  </p>
@endif
