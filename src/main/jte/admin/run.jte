@import org.baoku.web.admin.importing.ImportPages
@import org.baoku.web.admin.gate.Route
@import org.baoku.imports.Section
@import org.baoku.imports.Standing
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ImportPages.Progress page
!{var standing = page.standing();}
!{var collection = page.upload().collection(standing.plan());}
!{var ending = standing.ending();}
!{var done = standing.stage() == Standing.Stage.DONE;}
!{var title = !done ? v.text("import.itDidNotFinish") : standing.dry() ? v.text("import.dryRun") : v.text("import.imported");}
@template.admin.layout(v = v, title = title, tab = Route.IMPORT_FORM, content = @`
  @template.admin.part.steps(v, standing.dry() ? 3 : 4)
  <h1 id="result">${title}</h1>
  <p class="lead">${page.upload().label().fileName()} → ${collection.settings().title()}</p>
  @if(done)
    @template.admin.part.verdict(v, page)
    <ul class="rows">
      @for(var outcome : page.outcomes())@template.admin.part.outcome(v, outcome, collection.profile().columns(), !standing.dry() || Section.KEPT.equals(Section.of(outcome)))@endfor
    </ul>
    @template.admin.part.pager(v = v, next = page.next(), previous = page.previous())
  @else
    @template.admin.part.problem(text = ending != null ? ending.failure() : v.text("import.serverStoppedImportIs"))
    <p class="actions"><a class="button" href="${v.link(Route.COLUMNS, "import", page.upload().id())}">${v.text("import.backToColumns")}</a></p>
  @endif
`)
