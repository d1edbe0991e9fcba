@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import java.util.List
@import java.util.stream.Collectors
@import org.baoku.web.admin.settings.CodeListPages
@param Visit v
@param List<CodeListPages.Use> page
@template.admin.settings.frame(v = v, title = v.text("settings.codeLists"), here = "/codes", content = @`
  <p class="lead">${v.text("settings.codeListsLead")}</p>
  <ul class="rows">
    @for(var use : page)
      <li>
        <div>
          <a href="${v.link(Route.CODE_LISTS, "list", use.named().iri())}">${v.say(use.named().label())}</a>
          <p class="hint">${use.collections().isEmpty() ? v.text("settings.unused") : use.collections().stream().map(it -> it.settings().title()).collect(Collectors.joining(v.text("settings.comma")))}</p>
        </div>
        <span class="badge">${v.text("settings.codes", use.named().list().codes().size())}</span>
      </li>
    @endfor
  </ul>
`)
