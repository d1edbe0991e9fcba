@param org.baoku.web.admin.gate.Visit v
@param String id
<datalist id="${id}">@for(var statement : org.baoku.rights.Statements.offered())<option value="${v.say(statement.label())}">${v.say(statement.meaning())}</option>@endfor</datalist>
