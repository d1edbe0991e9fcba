@import org.baoku.web.admin.form.RecordForm
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RecordForm page
!{var revision = page.revision();}
!{var collection = revision.collection();}
!{var type = v.say(collection.profile().label());}
!{var title = revision.isNew() ? v.text("records.newRecord") : page.title().isEmpty() ? revision.id() : page.title();}
@template.admin.layout(v = v, title = title, content = @`
  <div class="narrow">
    <p class="crumb"><a href="${v.link(Route.RECORDS, "collection", collection.name())}">${collection.settings().title()}</a>@if(!type.equals(collection.settings().title())) · ${type}@endif</p>
    <h1 dir="auto">${title}</h1>
    @if(!revision.isNew())@template.admin.form.standing(v, page)@endif
    @template.admin.form.notices(v, page)
    <form id="record" method="post" enctype="multipart/form-data" action="${v.linkTo(Route.SAVE_RECORD, revision.key())}">
      @template.admin.part.token(v)
      <input type="hidden" name="based-on" value="${revision.version()}">
      <input type="hidden" name="tray" value="${page.tray()}">
      <%-- Enter presses a form's first button, which must not be one that removes something. --%>
      <button class="skip" tabindex="-1" aria-hidden="true">${v.text("records.save")}</button>
      @for(var block : page.blocks())
        @if(block instanceof RecordForm.Plain plain)
          <div class="card fields">
            @for(var field : plain.fields())@template.admin.form.field(v, page, field, false)@endfor
          </div>
        @elseif(block instanceof RecordForm.Group group)
          @template.admin.form.group(v, page, group)
        @endif
      @endfor
      @if(!revision.unusedCells().isEmpty())
        <details class="card">
          <summary>${v.text("records.otherCellsOfSource")}</summary>
          <dl class="pairs">@for(var cell : revision.unusedCells())<dt>${cell.heading()}</dt><dd dir="auto" class="lines">${cell.text()}</dd>@endfor</dl>
        </details>
      @endif
      <p class="actions savebar">
        <button class="primary" id="save" name="action" value="save">${v.text("records.saveAndPublish")}</button>
        <button id="draft" name="action" value="hold">${v.text("records.saveAsDraft")}</button>
        <span class="hint"><span class="bad">*</span> ${v.text("records.required")}</span>
      </p>
    </form>
  </div>
`)
