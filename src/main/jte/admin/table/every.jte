@import java.util.List
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param String chosen
<label>${v.text("harvests.howOften")}
  <select name="every">
    <option value="">${v.text("harvests.once")}</option>
    @for(var every : List.of("hour", "day", "week"))<option value="${every}" selected="${every.equalsIgnoreCase(chosen)}">${v.text("harvests.every." + every)}</option>@endfor
  </select>
</label>
