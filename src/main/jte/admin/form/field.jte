@import java.util.List
@import org.baoku.profile.Access
@import org.baoku.profile.Column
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
<div class="field${field.isLong() || field.takesSeveral() || column.isFile() || isTitle ? " wide" : ""}" id="${field.id()}">
  <label id="${field.id()}-label" for="${field.id()}-0">
    ${v.say(column.label())}
    @if(field.required())<span class="bad" aria-hidden="true">*</span>@endif
    @if(column.access() instanceof Access.StaffOnly)
      <span class="badge">${v.say("不公開", "Staff only")}</span>
    @elseif(!(column.access() instanceof Access.Public))
      <span class="badge">${v.say("依授權公開", "If permitted")}</span>
    @endif
    @if(!column.label().zh().equals(column.label().en()))
      <span class="other" lang="${v.language().other().tag()}">${v.language().other().say(column.label())}</span>
    @endif
  </label>
  <div class="boxes" data-grows="${field.takesSeveral() ? "true" : null}">
    @for(int i = 0; i < field.boxes().size(); i++)@template.admin.form.box(v, field, i, focus && i < 1)@endfor
  </div>
  @if(field.allowsOther())
    <input dir="auto" name="other:${field.name()}" placeholder="${v.say("其他：自行填寫", "Other: type it here")}" aria-label="${v.say(column.label())} (${v.say("其他", "other")})">
  @endif
  @if(column.isFile())@template.admin.form.files(v, page.revision().version(), field)@endif
  <div id="${field.id()}-notes">
    @if(field.isDisputed())<p class="hint">${v.say("請保留一個值，清空其餘。", "Keep one value, and clear the others.")}</p>@endif
    @template.admin.part.findings(v, field.findings(), List.of(column))
    @if(column.equals(page.revision().collection().profile().idColumn()) && !page.revision().hasId() && !column.isFile())
      <p class="hint">${page.nextId().map(v.say("留空則自動產生，例如 %s。", "Leave it blank to have one made, such as %s.")::formatted).orElse(v.say("留空則自動產生。", "Leave it blank to have one made."))}</p>
    @elseif(page.stamps(column))
      <p class="hint">${v.say("儲存時自動填入。", "Filled in when you save.")}</p>
    @elseif(column.kind() instanceof Column.Kind.Date date && date.monthColumn() == null)
      <p class="hint">${v.say("例：1969-08-25、1969、民國58年8月", "Such as 1969-08-25, 1969 or 民國58年8月")}</p>
    @endif
  </div>
</div>
