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
!{var title = !done ? v.say("沒有完成", "It did not finish") : standing.dry() ? v.say("試跑結果", "The dry run") : v.say("匯入完成", "Imported");}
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
    @template.admin.part.problem(text = ending != null ? ending.failure() : v.say("伺服器中途停止。匯入不會只完成一半：請到「歷史」確認是否已匯入。",
        "The server stopped. An import is made whole or not at all: the history shows which."))
    <p class="actions"><a class="button" href="${v.link(Route.COLUMNS, "import", page.upload().id())}">${v.say("回到對應欄位", "Back to the columns")}</a></p>
  @endif
`)
