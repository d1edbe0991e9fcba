@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import gg.jte.Content
@import org.baoku.web.admin.settings.SettingsForm
@param Visit v
@param String title
@param String here
@param SettingsForm form = null
@param Content content
@template.admin.layout(v = v, title = title, tab = Route.SETTINGS, content = @`
  <div class="settings">
    <nav aria-label="${v.text("settings.title")}">
      <a href="${v.link(Route.SETTINGS)}" aria-current="${here.equals("/") ? "page" : null}">${v.text("settings.archive")}</a>
      <a href="${v.link(Route.CODE_LISTS)}" aria-current="${here.equals("/codes") ? "page" : null}">${v.text("settings.codeLists")}</a>
      @if(!v.archive().settings().collections().isEmpty())<p class="hint">${v.text("settings.collections")}</p>@endif
      @for(var each : v.archive().settings().collections().values())
        <a dir="auto" href="${v.link(Route.COLLECTION_SETTINGS, "collection", each.name())}" aria-current="${here.equals(each.name()) ? "page" : null}">${each.title()}</a>
      @endfor
    </nav>
    <div>
      <h1 dir="auto">${title}</h1>
      @template.admin.part.done(v, v.text("settings.saved"))
      @if(form != null)@template.admin.part.problem(form.hasMistakes() ? v.text("settings.notSaved") : form.problem())@endif
      ${content}
    </div>
  </div>
`)
