@param org.baoku.web.site.page.Page page
@param org.baoku.web.http.HttpError view
!{var title = switch (view.status()) {
    case 400 -> page.say("這個請求無法解讀", "That request cannot be read");
    case 404 -> page.say("找不到這一頁", "This page is not here");
    case 410 -> page.say("這筆紀錄已撤下", "This record has been withdrawn");
    default -> page.say("無法完成這個請求", "That could not be done");
};}
@template.site.frame.layout(page = page, title = title, searchInHeader = false, content = @`
  <div class="welcome">
    <p class="kicker">${view.status()}</p>
    <h1>${title}</h1>
    <p class="lead" lang="en">@template.site.text.plain(view.getMessage())</p>
    @if(view.status() == 404)
      <p>${page.say("網址可能打錯了，或這筆紀錄尚未公開。不妨搜尋它的題名或識別碼。", "The address may be mistyped, or the record not yet public. Try searching for its title or its id.")}</p>
    @elseif(view.status() == 410)
      <p>${page.say("它曾經公開，現已由典藏單位撤下。如需查閱，請寫信到 ", "It was public once, and the archive has taken it down. To ask about it, write to ")}${page.archive().settings().adminEmail()}${page.say("。", ".")}</p>
    @endif
    <form class="searchbox" role="search" action="${page.link("/search")}">
      <input type="search" name="q" dir="auto" aria-label="${page.say("搜尋全站", "Search the archive")}" placeholder="${page.say("搜尋全站", "Search the archive")}">
      <button>${page.say("搜尋", "Search")}</button>
    </form>
    <p><a class="more" href="${page.link("/")}">${page.say("回到首頁", "Go to the home page")}</a></p>
  </div>
`)
