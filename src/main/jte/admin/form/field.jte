@import java.util.List
@import org.baoku.profile.Access
@import org.baoku.profile.Column
@import org.baoku.profile.OpenFrom
@import org.baoku.web.admin.form.Field
@import org.baoku.web.admin.form.RecordForm
@import org.baoku.rdf.Terms
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RecordForm page
@param Field field
@param boolean focus
!{var column = field.column();}
!{var isTitle = column.fields().contains(Terms.TITLE.getURI());}
<div class="field${field.isLong() || field.isWide() || field.takesSeveral() || column.isFile() || isTitle ? " wide" : ""}" id="${field.id()}">
  <label id="${field.id()}-label" for="${field.id()}-0">
    ${v.say(column.label())}
    @if(field.required())<span class="bad" aria-hidden="true">*</span>@endif
    @if(OpenFrom.is(column))
      <span class="badge">${v.text("fields.opensRecord")}</span>
    @elseif(column.access() instanceof Access.StaffOnly)
      <span class="badge">${v.text("records.staffOnly")}</span>
    @elseif(!(column.access() instanceof Access.Public))
      <span class="badge">${v.text("records.ifPermitted")}</span>
    @endif
    @if(!column.label().zh().equals(column.label().en()))
      <span class="other" lang="${v.language().other().tag()}">${v.language().other().say(column.label())}</span>
    @endif
  </label>
  <div class="boxes${field.isWide() ? " stacked" : ""}" data-grows="${field.takesSeveral() ? "true" : null}">
    @for(int i = 0; i < field.boxes().size(); i++)@template.admin.form.box(v, field, i, focus && i < 1)@endfor
  </div>
  @if(field.allowsOther())
    <input dir="auto" list="${column.givesRights() ? field.id() + "-statements" : null}" name="other:${field.name()}" placeholder="${v.text("records.otherTypeItHere")}" aria-label="${v.say(column.label())} (${v.text("records.other")})">
  @endif
  @if(column.isFile())@template.admin.form.files(v, page.revision(), field)@endif
  <div id="${field.id()}-notes">
    @if(field.isDisputed())<p class="hint">${v.text("records.keepOneValueAnd")}</p>@endif
    @template.admin.part.findings(v, field.findings(), List.of(column))
    @if(column.equals(page.revision().collection().profile().idColumn()) && !page.revision().hasId() && !column.isFile())
      <p class="hint">${page.nextId().map(id -> v.text("records.leaveItBlankSuchAs", id)).orElse(v.text("records.leaveItBlankTo"))}</p>
    @elseif(OpenFrom.is(column))
      <p class="hint">${v.text("records.closedUntilThisDay")}</p>
    @elseif(column.givesRights() && (field.codes().isEmpty() || field.allowsOther()))
      <p class="hint">${v.text("edm.chooseOrType")}</p>
      @template.admin.part.statements(v, field.id() + "-statements")
    @elseif(page.stamps(column))
      <p class="hint">${v.text("records.filledInWhenYou")}</p>
    @elseif(column.kind() instanceof Column.Kind.Date date && date.monthColumn() == null)
      <p class="hint">${v.text("records.suchAs196908")}</p>
    @endif
  </div>
</div>
