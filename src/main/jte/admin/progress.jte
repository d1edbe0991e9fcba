@import org.baoku.web.admin.importing.ImportPages
@import org.baoku.web.admin.gate.Route
@import org.baoku.imports.Standing
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ImportPages.Progress page
!{var standing = page.standing();}
!{var title = standing.dry() ? v.text("import.tryingItOut") : v.text("import.importing");}
@template.admin.layout(v = v, title = title, tab = Route.IMPORT_FORM, content = @`
  <div class="narrow">
    @template.admin.part.steps(v, standing.dry() ? 3 : 4)
    <h1>${title}</h1>
    <div class="card stack" id="progress" role="status">
      @if(standing.stage() == Standing.Stage.CHECKING)
        <p>${v.text("import.checkedOfRecords", standing.done(), standing.total())}</p>
        <progress value="${standing.done()}" max="${standing.total()}" aria-label="${title}"></progress>
      @elseif(standing.stage() == Standing.Stage.FILES)
        <p>${v.text("files.workedOn", standing.done(), standing.total())}</p>
        <progress value="${standing.done()}" max="${standing.total()}" aria-label="${title}"></progress>
      @else
        <p>${standing.stage() == Standing.Stage.WAITING ? v.text("import.waitingForAnotherChange") : v.text("import.readRows", standing.done())}</p>
        <progress aria-label="${title}"></progress>
      @endif
    </div>
    <p class="hint">${v.text("import.youMayLeaveThis")}</p>
    <noscript><meta http-equiv="refresh" content="2"></noscript>
  </div>
`)
