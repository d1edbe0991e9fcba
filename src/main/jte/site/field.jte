@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.machines.FieldPage view
@template.site.frame.layout(page = page, title = view.label(), canonical = view.field().iri(), content = @`
  @template.site.frame.heading(kicker = page.text("site.field"), title = view.label())
  <dl class="facts wide">
    <div><dt>IRI</dt><dd><code>${view.field().iri()}</code></dd></div>
    <div><dt>${page.text("site.holds")}</dt><dd>${view.kind()}</dd></div>
    <div>
      <dt>${page.text("site.collections")}</dt>
      @for(var collection : view.collections())<dd dir="auto">@template.site.text.link(collection)</dd>@endfor
    </div>
    <div>
      <dt>SPARQL</dt>
      <dd><pre>${view.query()}</pre></dd>
      <dd><a class="more" rel="nofollow" href="${view.answer()}">${page.text("site.runQuery")}</a></dd>
    </div>
    <div><dt>RDF</dt><dd><a href="?format=ttl">Turtle</a> · <a href="?format=jsonld">JSON-LD</a></dd></div>
  </dl>
`)
