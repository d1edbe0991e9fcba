@import org.baoku.imports.Import
@import org.baoku.model.DateOrder
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Import upload
@param boolean merge
@param DateOrder order
@if(upload.saved().isPresent())
  <fieldset>
    <legend>${v.text("import.inExistingRecordsFields")}</legend>
    <label class="choice"><input type="radio" name="lacking" value="keep" checked="${merge}"> ${v.text("import.keepTheirValues")}</label>
    <label class="choice"><input type="radio" name="lacking" value="erase" checked="${!merge}"> ${v.text("import.eraseThem")}</label>
  </fieldset>
@endif
<label>${v.text("import.dateOrderAsIn")}
  <select name="date-order">
    <option value="">${v.text("import.workItOut")}</option>
    <option value="DMY" selected="${order == DateOrder.DMY}">${v.text("import.order.dmy")}</option>
    <option value="MDY" selected="${order == DateOrder.MDY}">${v.text("import.order.mdy")}</option>
  </select>
</label>
