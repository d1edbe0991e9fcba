@import org.baoku.web.admin.form.RecordForm
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RecordForm page
@param RecordForm.Group group
<section class="card stack">
  <h2>${v.say(group.label())}</h2>
  <input type="hidden" name="group" value="${group.name()}">
  @for(int i = 0; i < group.parts().size(); i++)
    !{var part = group.parts().get(i);}
    <fieldset class="member">
      <legend>${v.text("records.no", i + 1)}</legend>
      <input type="hidden" name="member:${group.name()}" value="${part.row()}">
      <div class="fields">
        @for(var field : part.fields())
          @template.admin.form.field(v, page, field, part.prefix().equals(page.focus()) && field.equals(part.fields().getFirst()))
        @endfor
      </div>
      <button class="link bad" name="action" value="remove ${part.prefix()}">${v.text("records.removeNo", i + 1)}</button>
    </fieldset>
  @endfor
  <p class="actions"><button name="action" value="add ${group.name()}" autofocus="${group.name().equals(page.focus())}">${v.text("records.addAnotherGroup")}</button></p>
</section>
