@import org.baoku.web.admin.overview.ChangePages
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ChangePages.Undone page
!{var summary = page.summary();}
!{var title = summary.change().isPresent() ? v.text("records.changeIsUndone", page.change().number()) : v.text("records.nothingWasUndone");}
@template.admin.layout(v = v, title = title, tab = Route.CHANGES, content = @`
  <div class="narrow">
    <h1 id="undone">${title}</h1>
    <p class="badges">@template.admin.part.tally(v, summary.tally())</p>
    @if(summary.kept() > 0)
      <p class="notice warn">
        ${v.text("records.recordsLeftAloneHaving", v.count(summary.kept()))}
        <a href="${v.link(Route.UNDO_FORM, "number", page.change().number())}">${v.text("records.undoThemTooUndone")}</a>
      </p>
    @endif
    <p class="actions">
      @if(summary.change().isPresent())<a class="button" href="${v.link(Route.CHANGE, "number", summary.change().getAsLong())}">${v.text("records.seeRecords")}</a>@endif
      <a class="button" href="${v.link(Route.CHANGES)}">${v.text("records.backToHistory")}</a>
    </p>
  </div>
`)
