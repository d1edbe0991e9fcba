@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.scantext.TextForm
@param Visit v
@param TextForm page
!{var key = page.correction().key();}
!{var here = v.linkTo(Route.SCAN_TEXT, key);}
!{var shown = page.shown().orElse(null);}
@template.admin.layout(v = v, title = v.text("scantext.heading") + " · " + page.title(), tab = Route.FIND, content = @`
  <p class="crumb">${v.text("scantext.heading")} · ${key.toString()}</p>
  <div class="toolbar">
    <h1 dir="auto">${page.title()}</h1>
    <p class="actions">
      <a class="button" href="${v.linkTo(Route.RECORD_FORM, key)}">${v.text("scantext.toRecord")}</a>
      <a class="button" href="${v.linkTo(Route.VERSIONS, key)}">${v.text("scantext.toHistory")}</a>
    </p>
  </div>
  @template.admin.part.done(v = v, text = v.parameter("same").isEmpty() ? v.text("scantext.saved") : v.text("scantext.same"))
  @template.admin.part.problem(text = page.state() == TextForm.State.STALE ? v.text("scantext.staleForm") : page.problem())
  @if(shown != null)
    <nav class="scan-pages" aria-label="${v.text("scantext.pages")}">
      <span><strong>${v.say(shown.label())}</strong> · ${v.say(shown.origin())}</span>
      @if(page.pages().size() > 1)
        @if(shown.number() > 1)<a rel="prev" href="${here}&page=${shown.number() - 1}">${v.text("scantext.previous")}</a>@endif
        <form method="get" action="${v.link(Route.SCAN_TEXT)}">
          <input type="hidden" name="collection" value="${key.collection()}">
          <input type="hidden" name="id" value="${key.id()}">
          <input type="number" name="page" min="1" max="${page.pages().size()}" value="${shown.number()}" aria-label="${v.text("scantext.pageNumber")}" required>
          / ${page.pages().size()}
          <button>${v.text("scantext.go")}</button>
        </form>
        @if(shown.number() < page.pages().size())<a rel="next" href="${here}&page=${shown.number() + 1}">${v.text("scantext.next")}</a>@endif
      @endif
    </nav>
  @endif
  <div class="proofing">
    @if(shown != null)
      !{var width = shown.picture().width();}
      !{var height = shown.picture().height();}
      <div>
        <div class="scan-pane" id="scan-pane" tabindex="0" role="region" aria-label="${v.text("scantext.scan")}" data-boxes="${page.boxes()}" data-lines="${shown.plain()}">
          <svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${v.say(shown.label())}">
            <image width="${width}" height="${height}" preserveAspectRatio="none" href="${v.link(Route.FILE, "version", shown.version(), "name", shown.file().name(), "size", "web", "page", shown.picture().number())}"></image>
            <rect width="0" height="0"></rect>
          </svg>
        </div>
        <p class="actions" id="scan-zoom" hidden>
          <button type="button" data-zoom="1.5">${v.text("scantext.larger")}</button>
          <button type="button" data-zoom="0.667">${v.text("scantext.smaller")}</button>
        </p>
      </div>
    @endif
    <form id="text-form" method="post" action="${v.linkTo(Route.SAVE_SCAN_TEXT, key)}" data-unsaved="${v.route() == Route.SAVE_SCAN_TEXT}">
      @template.admin.part.token(v)
      @if(page.state() == TextForm.State.WAITING)@template.admin.part.waiting(v, "save")@endif
      <input type="hidden" name="sha256" value="${page.correction().sha256()}">
      <input type="hidden" name="page" value="${page.correction().page()}">
      <input type="hidden" name="based-on" value="${page.correction().basedOn()}">
      <textarea id="text" name="text" dir="auto" spellcheck="false" aria-label="${v.text("scantext.text")}" aria-describedby="text-hint">${page.correction().typed()}</textarea>
      <p class="actions"><button class="primary" id="save">${v.text("scantext.save")}</button></p>
      <p class="hint" id="text-hint">${v.text("scantext.hint")}</p>
    </form>
  </div>
  @if(page.state() == TextForm.State.STALE && shown != null)
    <section class="card">
      <h2>${v.text("scantext.savedMeanwhile")}</h2>
      <p class="lines" dir="auto">${shown.plain()}</p>
    </section>
  @endif
`)
