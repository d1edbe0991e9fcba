@import org.baoku.model.Bilingual
@import org.baoku.web.admin.form.Field
@import java.util.Objects
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Field field
@param Bilingual parent
@param String value
@for(var code : field.codes())
  @if(Objects.equals(code.parent(), parent))
    <option value="${code.label().zh()}" selected="${code.label().zh().equals(value)}">${v.say(code.label())}</option>
  @endif
@endfor
