@import org.baoku.web.admin.settings.SettingsForm
@param org.baoku.web.admin.gate.Visit v
@param SettingsForm form
<section class="card stack">
  <h2>${v.text("suggest.queue")}</h2>
  <div class="field">
    <label for="suggestions">${v.text("suggest.setting")}</label>
    <input type="hidden" name="${SettingsForm.WAS}suggestions" value="${form.was("suggestions")}">
    <select id="suggestions" name="suggestions" aria-describedby="suggestions-hint">
      <option value="false">${v.text("suggest.off")}</option>
      <option value="true" selected="${Boolean.parseBoolean(form.value("suggestions"))}">${v.text("suggest.on")}</option>
    </select>
    <p class="hint" id="suggestions-hint">${v.text("suggest.settingHint")}</p>
  </div>
</section>
