@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.machines.QueryPage view
!{var limits = page.archive().settings().limits();}
@template.site.frame.layout(page = page, title = "SPARQL", head = @`
  <link rel="stylesheet" href="${page.asset("codemirror.css")}">
  <script defer src="${page.asset("codemirror.js")}"></script>
  <script defer src="${page.asset("codemirror-sparql.js")}"></script>
  <script type="module" src="${page.asset("query.js")}"></script>
`, content = @`
  @template.site.frame.heading(kicker = page.say("開放資料", "Open data"), title = "SPARQL", lead = page.say(
      "查詢所有公開紀錄的鏈結資料。每次查詢限時 %d 秒，至多 %s 筆結果。",
      "Query the linked data of every public record. A query has %d seconds and %s results.")
      .formatted(limits.sparqlTime().toSeconds(), page.number(limits.sparqlResults())))
  <div class="columns">
    <div>
      <form id="query" action="${page.link("/sparql")}">
        <textarea name="query" rows="14" spellcheck="false" aria-label="${page.say("查詢", "Query")}">${view.chosen().query()}</textarea>
        <div class="fields">
          <button id="run" name="output" value="text" title="Ctrl+Enter">${page.say("執行", "Run")}</button>
          <button class="quiet" name="output" value="csv">CSV</button>
          <button class="quiet" name="output" value="json">JSON</button>
          <p id="status" class="note" role="status" data-running="${page.say("查詢中……", "Running…")}" data-rows="${page.say("結果筆數：", "Rows: ")}" data-shown="${page.say("，顯示前 ", "; showing the first ")}" data-failed="${page.say("查詢失敗", "The query failed")}"></p>
        </div>
      </form>
      <div id="answer" role="region" tabindex="0" aria-label="${page.say("結果", "Results")}" hidden></div>
    </div>
    <aside aria-label="${page.say("範例", "Examples")}">
      <h2>${page.say("範例", "Examples")}</h2>
      <ul class="counts examples">
        @for(var example : view.examples())
          <li><a href="${page.link("/sparql?example=" + example.name())}" aria-current="${example.equals(view.chosen()) ? "true" : null}">${page.language().say(example.title())}</a></li>
        @endfor
      </ul>
      <p><a class="more" href="${page.link("/developers")}">${page.say("詞彙與其他介面", "The vocabulary and other interfaces")}</a></p>
    </aside>
  </div>
`)
