@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.browse.CollectionView view
!{var collection = view.collection();}
@template.site.frame.layout(page = page, title = collection.settings().title(), canonical = collection.iris().collection(collection.name()), content = @`
  @template.site.frame.heading(kicker = page.text("site.condition.collection") + " · " + page.language().say(collection.profile().label()),
      title = collection.settings().title(), lead = collection.settings().institution())
  @if(!collection.settings().description().isBlank())
    <p class="description" dir="auto">@template.site.text.plain(collection.settings().description())</p>
  @endif
  !{var calendar = org.baoku.web.site.reader.IssueCalendar.of(page, collection.name());}
  @if(calendar != null)<p class="description"><a href="${calendar}">${page.text("reader.browseCalendar")}</a></p>@endif
  @template.site.list.box(view.listing(), page.text("site.searchThisCollection"))
  @template.site.list.listing(listing = view.listing(), beside = @`
    @if(collection.profile().unionCatalog())
      <h2>${page.text("site.followAndHarvest")}</h2>
      <ul class="counts">
        <li><a href="${page.link("/feeds/today?collection=" + collection.name())}">${page.text("site.todayInHistory")}</a> <small class="note">RSS</small></li>
        <li><a href="${page.link("/feeds/latest?collection=" + collection.name())}">${page.text("site.latest")}</a> <small class="note">RSS</small></li>
        <li><a href="${page.link("/oai?verb=ListRecords&metadataPrefix=oai_dc&set=" + collection.name())}">${page.text("site.allRecords")}</a> <small class="note">OAI-PMH</small></li>
      </ul>
    @endif
  `)
`)
