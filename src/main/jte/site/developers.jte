@import java.util.List
@param org.baoku.web.site.page.Page page
@param org.baoku.config.Settings view
!{var title = page.say("擷取與開發", "For harvesters and developers");}
@template.site.frame.layout(page = page, title = title, content = @`
  @template.site.frame.heading(kicker = page.say("開放資料", "Open data"), title = title, lead = page.say(
      "所有公開紀錄都能用程式取得，不需金鑰，也允許跨來源請求。使用條件請看各筆紀錄的權利欄。",
      "Programs can read every public record, without a key and from any origin. Each record states its own rights."))
  @template.site.frame.service(page, "OAI-PMH 2.0", page.say(
      "基底網址是 %s。格式有 oai_dc、dac 與 nitf；集合依典藏、年份與分類巢狀排列；撤下的紀錄永久保留刪除標記。",
      "The base URL is %s. The prefixes are oai_dc, dac and nitf. Sets nest by collection, year and catalogue path, and deletions are kept for good.").formatted(page.url("/oai")),
      List.of("/oai?verb=Identify", "/oai?verb=ListSets", "/oai?verb=ListRecords&metadataPrefix=oai_dc"))
  @template.site.frame.service(page, page.say("鏈結資料", "Linked data"), page.say(
      "紀錄的 IRI 是 %s，依 Accept 標頭轉向網頁、Turtle、JSON-LD、RDF/XML 或 N-Triples。人物、系列與主題的 IRI 在 /names/ 之下。",
      "A record's IRI is %s. By the Accept header it leads to a page, Turtle, JSON-LD, RDF/XML or N-Triples. People, series and subjects have IRIs under /names/.").formatted(page.url("/id/COLLECTION/ID")),
      List.of("/ns", "/.well-known/void"))
  @template.site.frame.service(page, "SPARQL 1.1", page.say(
      "唯讀，接受 GET 與 POST。每筆紀錄是一個具名圖，預設圖是它們的聯集。",
      "Read-only, by GET or POST. Each record is a named graph, and the default graph is their union."),
      List.of("/sparql"))
  @template.site.frame.service(page, page.say("搜尋 API", "Search API"), page.say(
      "參數與搜尋頁相同，回傳 JSON，含摘要與分面計數。",
      "It takes the parameters of the search page and answers in JSON, with snippets and facet counts."),
      List.of("/api/search?sort=newest&size=3", "/api/openapi.json", "/opensearch.xml"))
  @template.site.frame.service(page, "RSS", page.say(
      "預設為 RSS 2.0，加上 format=rss1 則為 RSS 1.0；collection= 可限定典藏。",
      "Feeds are RSS 2.0, or RSS 1.0 with format=rss1. Narrow one with collection=."),
      List.of("/feeds/today", "/feeds/today?date=10-10&format=rss1", "/feeds/latest", "/feeds/search?q=1969"))
  @template.site.frame.service(page, "IIIF", page.say(
      "有公開圖像的紀錄，在 /iiif/COLLECTION/ID/manifest 提供 Presentation 3 清單，連結在紀錄頁上。",
      "A record with open pictures has a Presentation 3 manifest at /iiif/COLLECTION/ID/manifest, linked from its page."),
      List.of("/search?view=grid"))
  @template.site.frame.service(page, page.say("驗證", "Validation"), page.say(
      "把 Turtle 或 RDF/XML 以 POST 送到 /validate，可得到依聯合目錄規則檢核的 SHACL 報告。",
      "POST Turtle or RDF/XML to /validate for a SHACL report against the union catalogue's shapes."),
      List.of("/shapes/union-catalog", "/schemas/dac.xsd"))
  @template.site.frame.service(page, page.say("網路爬蟲", "Crawlers"), page.say(
      "網站地圖列出每筆紀錄及其異動時間。有問題請寫信到 %s。",
      "The site map lists every record and when it changed. Write to %s with questions.").formatted(view.adminEmail()),
      List.of("/sitemap.xml", "/robots.txt"))
`)
