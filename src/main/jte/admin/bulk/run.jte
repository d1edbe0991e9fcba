@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.bulk.Run
@import org.baoku.web.admin.bulk.RunPages
@param Visit v
@param RunPages.Page page
!{var run = page.run();}
!{var title = run.isPreviewing() ? v.text("bulk.previewOf", run.title()) : v.say(run.title());}
@template.admin.layout(v = v, title = title, tab = Route.FIND, content = @`
  <div class="narrow">
    <h1>${title}</h1>
    @if(page.state() instanceof Run.Previewed previewed)
      @template.admin.bulk.preview(v, run, previewed)
    @elseif(page.state() instanceof Run.Made made)
      !{var summary = made.summary();}
      <p class="notice good" id="made" role="status">${summary.change().isPresent() ? v.text("bulk.made", summary.change().getAsLong()) : v.text("bulk.nothingChanged")}</p>
      <p class="badges">@template.admin.part.tally(v, summary.tally())</p>
      @if(summary.kept() > 0)<p class="notice warn">${v.text("bulk.passedOver", summary.kept(), v.text("bulk.changedMeanwhile"))}</p>@endif
      <p class="actions">
        @if(summary.change().isPresent())
          <a class="button" id="see" href="${v.link(Route.CHANGE, "number", summary.change().getAsLong())}">${v.text("records.seeRecords")}</a>
          @if(v.account().isAdmin())<a class="button" id="undo" href="${v.link(Route.UNDO_FORM, "number", summary.change().getAsLong())}">${v.text("records.undoThisChange")}</a>@endif
        @endif
        <a href="${run.back()}">${v.text("bulk.back")}</a>
      </p>
    @elseif(page.state() instanceof Run.Ended ended)
      @template.admin.part.problem(v.say(ended.reason()))
      <p><a href="${run.back()}">${v.text("bulk.back")}</a></p>
    @else
      <div class="card stack" id="progress" role="status">
        @if(page.state() instanceof Run.Working working && working.total() > 0)
          <p>${v.text("bulk.progress", working.done(), working.total())}</p>
          <progress value="${working.done()}" max="${working.total()}" aria-label="${title}"></progress>
        @else
          <p>${v.text(page.state() instanceof Run.Queued ? "records.waitingForAnother" : "bulk.starting")}</p>
          <progress aria-label="${title}"></progress>
        @endif
      </div>
      <form class="actions" method="post" action="${v.link(Route.CONFIRM_BULK, "run", run.id())}">
        @template.admin.part.token(v)
        <button id="stop" name="action" value="stop">${v.text("bulk.stop")}</button>
        <span class="hint">${v.text("bulk.youMayLeave")}</span>
      </form>
      <noscript><meta http-equiv="refresh" content="2"></noscript>
    @endif
  </div>
`)
