@import java.util.List
@param org.baoku.web.site.page.Page page
@param org.baoku.config.Settings view
!{var title = page.text("site.forHarvestersAndDevelopers");}
@template.site.frame.layout(page = page, title = title, content = @`
  @template.site.frame.heading(kicker = page.text("site.openData"), title = title, lead = page.text("site.programsCanReadEvery"))
  @template.site.frame.service(page, "OAI-PMH 2.0", page.text("site.baseUrlIsPrefixes", page.url("/oai")),
      List.of("/oai?verb=Identify", "/oai?verb=ListSets", "/oai?verb=ListRecords&metadataPrefix=oai_dc"))
  @template.site.frame.service(page, page.text("site.linkedData"), page.text("site.recordIriIsBy", page.url("/id/COLLECTION/ID")),
      List.of("/ns", "/ns/typedDate", "/.well-known/void"))
  @template.site.frame.service(page, "SPARQL 1.1", page.text("site.readOnlyByGet"),
      List.of("/sparql"))
  @template.site.frame.service(page, page.text("site.searchApi"), page.text("site.itTakesParametersOf"),
      List.of("/api/search?sort=newest&size=3", "/api/openapi.json", "/opensearch.xml"))
  @template.site.frame.service(page, "OpenRefine", page.text("linked.service", page.url("/reconcile")),
      List.of("/reconcile"))
  @template.site.frame.service(page, "RSS", page.text("site.feedsAreRss2"),
      List.of("/feeds/today", "/feeds/today?date=10-10&format=rss1", "/feeds/latest", "/feeds/search?q=1969"))
  @template.site.frame.service(page, "IIIF", page.text("site.recordWithOpenPictures"),
      List.of("/search?view=grid"))
  @template.site.frame.service(page, page.text("site.validation"), page.text("site.postTurtleOrRdf"),
      List.of("/shapes/union-catalog", "/schemas/dac.xsd"))
  @template.site.frame.service(page, page.text("site.crawlers"), page.text("site.siteMapListsEvery", view.adminEmail()),
      List.of("/sitemap.xml", "/robots.txt"))
`)
