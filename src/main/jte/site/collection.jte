@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.browse.CollectionView view
!{var collection = view.collection();}
@template.site.frame.layout(page = page, title = collection.settings().title(), canonical = collection.iris().collection(collection.name()), content = @`
  @template.site.frame.heading(kicker = page.say("典藏", "Collection") + " · " + page.language().say(collection.profile().label()),
      title = collection.settings().title(), lead = collection.settings().institution())
  @template.site.list.box(view.listing(), page.say("在這個典藏中搜尋", "Search this collection"))
  @template.site.list.listing(listing = view.listing(), beside = @`
    @if(collection.profile().unionCatalog())
      <h2>${page.say("訂閱與擷取", "Follow and harvest")}</h2>
      <ul class="counts">
        <li><a href="${page.link("/feeds/today?collection=" + collection.name())}">${page.say("歷史上的今天", "Today in history")}</a> <small class="note">RSS</small></li>
        <li><a href="${page.link("/feeds/latest?collection=" + collection.name())}">${page.say("最新收錄", "Latest")}</a> <small class="note">RSS</small></li>
        <li><a href="${page.link("/oai?verb=ListRecords&metadataPrefix=oai_dc&set=" + collection.name())}">${page.say("全部紀錄", "All records")}</a> <small class="note">OAI-PMH</small></li>
      </ul>
    @endif
  `)
`)
