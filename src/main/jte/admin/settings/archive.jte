@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.settings.SettingsForm
@import org.baoku.web.site.own.Branding
@param Visit v
@param SettingsForm page
@template.admin.settings.frame(v = v, title = v.text("settings.archive"), here = "/", form = page, content = @`
  <form method="post" action="${v.link(Route.SAVE_SETTINGS)}" enctype="multipart/form-data">
    @template.admin.part.token(v)
    <section class="card stack">
      <h2>${v.text("settings.nameAndAddress")}</h2>
      @template.admin.settings.box(v = v, form = page, name = "name", label = v.text("settings.name"), hint = v.text("settings.nameHint"))
      @template.admin.settings.box(v = v, form = page, name = "base-url", label = v.text("settings.address"), hint = v.text("settings.addressHint"))
      @template.admin.settings.box(v = v, form = page, name = "admin-email", label = v.text("settings.email"), hint = v.text("settings.emailHint"))
      @template.admin.settings.box(v = v, form = page, name = "repository-id", label = v.text("settings.repositoryId"), hint = v.text("settings.repositoryIdHint"))
    </section>
    <section class="card stack">
      <h2>${v.text("settings.look")}</h2>
      <div class="field">
        <label for="logo">${v.text("settings.logo")}</label>
        <input type="hidden" name="${SettingsForm.WAS}logo" value="${page.was("logo")}">
        <input type="hidden" name="logo" value="${page.value("logo")}">
        @if(!page.value("logo").equals(page.was("logo")))
          <p class="finding good">${page.value("logo").isEmpty() ? v.text("settings.logoGoes") : v.text("settings.logoKept")}</p>
        @elseif(new Branding(v.archive()).logo().isPresent())
          <img class="logo" src="${v.services().links().base()}${Branding.LOGO}" alt="${v.text("settings.logoNow")}">
        @endif
        <input type="file" id="logo" name="logo-file" accept="image/png,image/jpeg,image/gif" aria-describedby="logo-notes" aria-invalid="${page.mistake("logo").isEmpty() ? null : "true"}">
        @if(!page.value("logo").isEmpty())<label class="choice"><input type="checkbox" name="no-logo" value="1"> ${v.text("settings.removeLogo")}</label>@endif
        <div id="logo-notes">
          @if(!page.mistake("logo").isEmpty())<p class="finding bad">${page.mistake("logo")}</p>@endif
          <p class="hint">${v.text("settings.logoHint", Route.SAVE_SETTINGS.uploadMegabytes())}</p>
        </div>
      </div>
      @template.admin.settings.box(v = v, form = page, name = "colour", type = "color", label = v.text("settings.colour"), hint = v.text("settings.colourHint", Branding.OWN_COLOUR))
      @template.admin.settings.box(v = v, form = page, name = "about", rows = 8, label = v.text("settings.about"), hint = v.text("settings.aboutHint"))
    </section>
    @template.admin.settings.map(v, page)
    @template.admin.suggestions.setting(v, page)
    <p class="actions savebar"><button class="primary">${v.text("settings.save")}</button></p>
  </form>
`)
