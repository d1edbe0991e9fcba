@import org.baoku.ledger.ChangeNote
@import org.baoku.web.admin.overview.ChangePages
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ChangePages.Detail page
!{var change = page.change();}
!{var title = v.text("records.change", change.number());}
@template.admin.layout(v = v, title = title, tab = Route.CHANGES, content = @`
  <div class="toolbar">
    <h1>${title}</h1>
    @if(v.account().isAdmin() && change.note().kind() != ChangeNote.Kind.REMAP)
      <a class="button" id="undo" href="${v.link(Route.UNDO_FORM, "number", change.number())}">${v.text("records.undoThisChange")}</a>
    @endif
  </div>
  <p class="lead">${v.say(ChangePages.describe(change.note()))} · ${change.note().author()} · ${v.time(change.time())}</p>
  <p class="badges">@template.admin.part.tally(v, change.tally())</p>
  @template.admin.part.lines(v, page.records(), Route.VERSIONS)
  @template.admin.part.pager(v = v, next = page.next())
`)
