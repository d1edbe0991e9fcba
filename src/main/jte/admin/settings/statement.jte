@import org.baoku.rights.Statement
@import org.baoku.rights.Statements
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.settings.SettingsForm
@param org.baoku.web.admin.gate.Visit v
@param SettingsForm form
@param String collection
!{var name = "rights-statement";}
!{var value = form.value(name);}
!{var chosen = Statements.named(value).filter(Statements.offered()::contains).orElse(null);}
<section class="card stack">
  <h2>${v.text("edm.statement")}</h2>
  <div class="field">
    <input type="hidden" name="${SettingsForm.WAS}${name}" value="${form.was(name)}">
    <select id="${name}" name="${name}" aria-label="${v.text("edm.statement")}" aria-describedby="${name}-notes">
      <option value="">${v.text("edm.noStatement")}</option>
      @if(chosen == null && !value.isEmpty())<option value="${value}" selected>${value}</option>@endif
      @for(var statement : Statements.offered())
        <option value="${statement.equals(chosen) ? value : statement.code()}" selected="${statement.equals(chosen)}">${statement.inEdm() == Statement.InEdm.ACCEPTED ? v.say(statement.label()) : v.text("edm.notAccepted", statement.label())}</option>
      @endfor
    </select>
    <div id="${name}-notes">
      @if(!form.mistake(name).isEmpty())<p class="finding bad lines">${form.mistake(name)}</p>@endif
      <p class="hint">${v.text("edm.statementHint")}</p>
    </div>
  </div>
  <p><a href="${v.link(Route.EDM, "collection", collection)}">${v.text("edm.link")}</a></p>
</section>
