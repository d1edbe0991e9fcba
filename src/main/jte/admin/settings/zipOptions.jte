@import org.baoku.web.admin.gate.Visit
@param Visit v
<label>${v.text("delivery.onlyWhatHasChanged")} <input type="date" name="since" value="${v.parameter("since")}"></label>
<label>${v.text("delivery.encoding")}
  <select name="encoding"><option value="utf-8">UTF-8</option><option value="big5" selected="${v.parameter("encoding").equals("big5")}">Big5</option></select>
</label>
