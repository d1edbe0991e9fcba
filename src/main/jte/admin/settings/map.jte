@import org.baoku.config.MapTiles
@param org.baoku.web.admin.gate.Visit v
@param org.baoku.web.admin.settings.SettingsForm form
<section class="card stack">
  <h2>${v.text("map.settings")}</h2>
  <p class="hint">${v.text("map.settingsHint")}</p>
  <div class="field">
    <label for="map-choice">${v.text("map.choice")}</label>
    <select id="map-choice" name="map-choice">
      <option value="">${v.text("map.choice.typed")}</option>
      <option value="none">${v.text("map.choice.none")}</option>
      @for(var known : MapTiles.Known.values())<option value="${known.slug()}">${v.text("map.choice." + known.slug())}</option>@endfor
    </select>
  </div>
  @template.admin.settings.box(v = v, form = form, name = MapTiles.TEMPLATE_KEY, label = v.text("map.template"), hint = v.text("map.templateHint"))
  @template.admin.settings.box(v = v, form = form, name = MapTiles.ATTRIBUTION_KEY, label = v.text("map.attribution"), hint = v.text("map.attributionHint"))
</section>
