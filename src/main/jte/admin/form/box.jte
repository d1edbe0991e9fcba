@import org.baoku.web.admin.form.Field
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Field field
@param int index
@param boolean focus
!{var id = field.id();}
!{var value = field.boxes().get(index);}
!{var invalid = field.holds() ? "true" : null;}
!{var required = field.required() && index == 0 ? "true" : null;}
!{var placeholder = index > 0 ? v.text("records.addAnotherBox") : field.placeholder().isEmpty() ? null : v.text("records.default") + field.placeholder();}
@if(!field.codes().isEmpty())
  <select id="${id}-${index}" name="${field.name()}" aria-labelledby="${id}-label" aria-describedby="${id}-notes" aria-invalid="${invalid}" aria-required="${required}" autofocus="${focus}">
    <option value="">${placeholder == null || !value.isEmpty() ? "—" : placeholder}</option>
    @if(!value.isEmpty() && !field.isListed(value))<option value="${value}" selected>${value}</option>@endif
    @template.admin.form.codes(v, field, null, value)
    @for(var parent : field.parents())
      <optgroup label="${v.say(parent)}">@template.admin.form.codes(v, field, parent, value)</optgroup>
    @endfor
  </select>
@elseif(field.isLong())
  <textarea dir="auto" id="${id}-${index}" name="${field.name()}" rows="4" placeholder="${placeholder}" aria-labelledby="${id}-label" aria-describedby="${id}-notes" aria-invalid="${invalid}" aria-required="${required}" autofocus="${focus}">${value}</textarea>
@else
  <input dir="auto" list="${field.column().givesRights() ? id + "-statements" : null}" id="${id}-${index}" name="${field.name()}" value="${value}" placeholder="${placeholder}" readonly="${field.fixed() && index == 0}" aria-labelledby="${id}-label" aria-describedby="${id}-notes" aria-invalid="${invalid}" aria-required="${required}" autofocus="${focus}">
@endif
