@import org.baoku.web.admin.gate.Visit
@param Visit v
<input type="hidden" name="token" value="${v.token()}">
