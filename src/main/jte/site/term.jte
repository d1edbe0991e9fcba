@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.machines.TermPage view
@template.site.frame.layout(page = page, title = view.label(), canonical = view.iri(), content = @`
  @template.site.frame.heading(kicker = page.text("linked.term"), title = view.label())
  <dl class="facts wide">
    @for(var comment : view.comments())<div><dt>${page.text("linked.meaning")}</dt><dd>@template.site.text.words(comment)</dd></div>@endfor
    <div><dt>IRI</dt><dd><code>${view.iri()}</code></dd></div>
    <div><dt>${page.text("linked.equivalent")}</dt><dd><code>${view.urn()}</code></dd><dd>${page.text("linked.useTheUrn")}</dd></div>
    <div>
      <dt>SPARQL</dt>
      <dd><pre>${view.query()}</pre></dd>
      <dd><a class="more" rel="nofollow" href="${view.answer()}">${page.text("site.runQuery")}</a></dd>
    </div>
    <div><dt>RDF</dt><dd><a href="?format=ttl">Turtle</a> · <a href="?format=jsonld">JSON-LD</a> · <a href="${page.link("/ns")}">${page.text("linked.allTerms")}</a></dd></div>
  </dl>
`)
