@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.machines.QueryPage view
!{var limits = page.archive().settings().limits();}
@template.site.frame.layout(page = page, title = "SPARQL", head = @`
  <link rel="stylesheet" href="${page.asset("codemirror.css")}">
  <script defer src="${page.asset("codemirror.js")}"></script>
  <script defer src="${page.asset("codemirror-sparql.js")}"></script>
  <script type="module" src="${page.asset("query.js")}"></script>
`, content = @`
  @template.site.frame.heading(kicker = page.text("site.openData"), title = "SPARQL", lead = page.text("site.queryLinkedDataOf", limits.sparqlTime().toSeconds(), page.number(limits.sparqlResults())))
  <div class="columns">
    <div>
      <form id="query" action="${page.link("/sparql")}">
        <textarea name="query" rows="14" spellcheck="false" aria-label="${page.text("site.query")}">${view.chosen().query()}</textarea>
        <div class="fields">
          <button id="run" name="output" value="text" title="Ctrl+Enter">${page.text("site.run")}</button>
          <button class="quiet" name="output" value="csv">CSV</button>
          <button class="quiet" name="output" value="json">JSON</button>
          <p id="status" class="note" role="status" data-running="${page.text("site.running")}" data-rows="${page.text("site.rows")}" data-shown="${page.text("site.showingFirst")}" data-failed="${page.text("site.queryFailed")}"
        data-failed400="${page.text("site.queryRefused")}" data-failed422="${page.text("site.queryTooLarge")}" data-failed503="${page.text("site.queryStopped")}"></p>
        </div>
      </form>
      <div id="answer" role="region" tabindex="0" aria-label="${page.text("site.results")}" hidden></div>
    </div>
    <aside aria-label="${page.text("site.examples")}">
      <h2>${page.text("site.examples")}</h2>
      <ul class="counts examples">
        @for(var example : view.examples())
          <li><a href="${page.link("/sparql?example=" + example.name())}" aria-current="${example.equals(view.chosen()) ? "true" : null}">${page.language().say(example.title())}</a></li>
        @endfor
      </ul>
      <p><a class="more" href="${page.link("/developers")}">${page.text("site.vocabularyAndOtherInterfaces")}</a></p>
    </aside>
  </div>
`)
