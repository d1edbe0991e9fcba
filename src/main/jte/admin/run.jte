@import org.baoku.web.admin.importing.ImportPages
@import org.baoku.web.admin.gate.Route
@import java.util.Map
@import org.baoku.imports.Section
@import org.baoku.imports.Standing
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ImportPages.Progress page
!{var standing = page.standing();}
!{var columns = page.columns();}
!{var ending = standing.ending();}
!{var done = standing.stage() == Standing.Stage.DONE;}
!{var question = ending == null ? null : ending.account().question();}
!{var title = question != null ? v.text("import.oneQuestion") : !done ? v.text("import.itDidNotFinish") : standing.dry() ? v.text("import.dryRun") : v.text("import.imported");}
@template.admin.layout(v = v, title = title, tab = Route.IMPORT_FORM, content = @`
  @template.admin.part.steps(v, standing.dry() ? 3 : 4)
  <h1 id="result">${title}</h1>
  <p class="lead">${page.upload().label().fileName()} → ${page.upload().title()}</p>
  @if(done)
    @template.admin.part.verdict(v, page)
    <ul class="rows">
      @for(var outcome : page.outcomes())@template.admin.part.outcome(v, outcome, columns, !standing.dry() || Section.KEPT.equals(Section.of(outcome)))@endfor
    </ul>
    @template.admin.part.pager(v = v, next = page.next(), previous = page.previous())
  @else
    @if(question != null)
      @template.admin.table.question(v, page.upload(), standing.plan().part(), question, Map.<String, String>of())
    @else
      @template.admin.part.problem(text = ending != null ? v.say(ending.account().failure()) : v.text("import.serverStoppedImportIs"))
    @endif
    <p class="actions"><a class="button" href="${v.link(Route.COLUMNS, "import", page.upload().id())}">${v.text("import.backToColumns")}</a></p>
  @endif
`)
