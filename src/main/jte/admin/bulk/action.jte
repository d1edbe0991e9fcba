@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.catalogue.BulkAction
@import org.baoku.web.admin.bulk.FindPage
@param Visit v
@param FindPage.Results page
!{var typed = v.form();}
!{var ticked = typed.text("scope").equals("ticked");}
<section class="card stack" id="change">
  <h2>${v.text("bulk.changeMany")}</h2>
  <fieldset>
    <legend>${v.text("bulk.which")}</legend>
    <label class="choice"><input type="radio" name="scope" value="all" checked="${!ticked}"> ${v.text("bulk.allFound", page.total())}</label>
    <label class="choice"><input type="radio" name="scope" value="ticked" checked="${ticked}"> ${v.text("bulk.tickedOnly")}</label>
  </fieldset>
  <label>${v.text("bulk.verb")}
    <select name="verb">
      @for(var verb : BulkAction.Verb.values())<option value="${verb.word()}" selected="${verb.word().equals(typed.text("verb"))}">${v.text("bulk.verb." + verb.word())}</option>@endfor
    </select>
  </label>
  <label data-for="set add clear replace rename">${v.text("bulk.field")}
    <select name="target">
      <option value="">${v.text("bulk.noFieldChosen")}</option>
      @template.admin.bulk.fields(v, page.search(), page.changeable(), typed.text("target"))
    </select>
  </label>
  <label data-for="replace rename">${v.text("bulk.old")} <textarea dir="auto" name="old" rows="1">${typed.text("old")}</textarea></label>
  <label data-for="set add replace rename">${v.text("bulk.new")} <textarea dir="auto" name="text" rows="1">${typed.text("text")}</textarea></label>
  <label id="statement" hidden>${v.text("edm.chooseStatement")}
    <select>
      <option value=""></option>
      @for(var statement : org.baoku.rights.Statements.offered())<option>${v.say(statement.label())}</option>@endfor
    </select>
  </label>
  <p class="hint" data-for="replace">${v.text("bulk.replaceHint")}</p>
  <p class="hint" data-for="rename">${v.text("bulk.renameHint")}</p>
  <p class="hint" data-for="withdraw">${v.text("bulk.withdrawHint")}</p>
  <p class="actions">
    <button class="primary" id="preview" name="action" value="preview">${v.text("bulk.previewIt")}</button>
    <button id="download" name="action" value="download">${v.text("bulk.download")}</button>
  </p>
</section>
