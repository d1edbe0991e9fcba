@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.settings.SettingsForm
@param Visit v
@param SettingsForm form
@param String name
@param String label
@param String hint = ""
@param String placeholder = null
@param String type = "text"
@param int rows = 0
@param boolean isRights = false
!{var id = SettingsForm.id(name);}
!{var invalid = form.mistake(name).isEmpty() ? null : "true";}
<div class="field">
  <label for="${id}">${label}</label>
  <input type="hidden" name="${SettingsForm.WAS}${name}" value="${form.was(name)}">
  @if(rows > 0 || form.value(name).contains("\n"))
    <textarea dir="auto" id="${id}" name="${name}" rows="${Math.max(rows, 2)}" placeholder="${placeholder}" aria-describedby="${id}-notes" aria-invalid="${invalid}" autofocus="${invalid != null}">${form.value(name)}</textarea>
  @else
    @if(isRights)@template.admin.part.statements(v, id + "-statements")@endif
    <input dir="auto" list="${isRights ? id + "-statements" : null}" type="${type}" id="${id}" name="${name}" value="${form.value(name)}" placeholder="${placeholder}" aria-describedby="${id}-notes" aria-invalid="${invalid}" autofocus="${invalid != null}">
  @endif
  <div id="${id}-notes">
    @if(invalid != null)<p class="finding bad lines">${form.mistake(name)}</p>@endif
    @if(!hint.isEmpty())<p class="hint lines">${hint}</p>@endif
  </div>
</div>
