@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.ingest.RemapProgress
@import org.baoku.web.admin.settings.RemapPage
@param Visit v
@param RemapPage page
!{var progress = page.progress();}
!{var title = v.text("settings.remap");}
@template.admin.layout(v = v, title = title, content = @`
  <div class="narrow">
    <h1>${title}</h1>
    @template.admin.part.done(v, v.text("settings.saved"))
    @template.admin.part.problem(page.unsaved().isEmpty() ? "" : v.text("settings.unsaved", page.unsaved()))
    @if(!page.isWaiting() && progress.stage() == RemapProgress.Stage.FAILED)
      @template.admin.part.problem(v.text("delivery.twoLines", RemapPage.describe(v, progress), progress.failure()))
    @elseif(page.isWaiting() || progress.stage() != RemapProgress.Stage.IN_LINE)
      <div class="card stack" id="progress" role="status">
        <p>${page.isWaiting() ? v.text("settings.saveWaiting") : RemapPage.describe(v, progress)}</p>
        @if(!page.isWaiting() && progress.total() > 0)
          <progress value="${progress.done()}" max="${progress.total()}" aria-label="${title}"></progress>
        @else
          <progress aria-label="${title}"></progress>
        @endif
        <p class="hint">${v.text("settings.mayLeave")}</p>
      </div>
      <noscript><meta http-equiv="refresh" content="2"></noscript>
    @else
      <p class="card" id="remapped">${RemapPage.describe(v, progress)}</p>
      @if(page.held() > 0)<p class="notice warn"><a href="${v.link(Route.HELD)}">${v.text("settings.heldNow", page.held())}</a></p>@endif
    @endif
    <p class="actions">
      @if(v.account().isAdmin())<a class="button" href="${v.link(Route.SETTINGS)}">${v.text("settings.back")}</a>@endif
      <a class="button" href="${v.link(Route.DELIVERY)}">${v.text("delivery.title")}</a>
      <a class="button" href="${v.services().links().base()}/">${v.text("settings.seeSite")}</a>
    </p>
  </div>
`)
