@param org.baoku.web.site.search.Listing listing
!{var page = listing.page();}
!{var conditions = listing.conditions();}
@if(!conditions.isEmpty())
  <ul class="conditions" aria-label="${page.say("移除條件", "Remove a filter")}">
    @for(var condition : conditions)
      <li><a href="${condition.href()}" rel="nofollow" title="${page.say("移除這個條件", "Remove this filter")}"><small dir="auto">${condition.note()}</small> <span dir="auto">@template.site.text.words(condition.words())</span> <span aria-hidden="true">×</span></a></li>
    @endfor
  </ul>
@endif
@if(!listing.result().otherNames().isEmpty())
  <p class="notice">${page.say("依名人錄，一併搜尋了：", "From the who's who, also searched: ")}<span dir="auto">@template.site.text.plain(String.join(page.say("、", ", "), listing.result().otherNames()))</span></p>
@endif
@if(listing.result().shortened())
  <p class="notice">${page.say("查詢太長，只讀了前面的部分。", "The query is too long, so only its start was read.")}</p>
@endif
@if(!listing.form().ignored().isEmpty())
  <p class="notice">${page.say("已略過無法辨識的參數：", "Unknown parameters were ignored: ")}${String.join(", ", listing.form().ignored())}</p>
@endif
@if(listing.isVacant())
  <p class="empty">${page.say("這裡還沒有公開的紀錄。", "Nothing has been published here yet.")}</p>
@elseif(listing.result().total() == 0)
  <p class="empty">${page.say("沒有符合的紀錄。", "Nothing was found.")}
    @if(!listing.parameters().list().isEmpty())${page.say("試試較短的詞，或移除一些條件。", "Try a shorter word, or remove a filter.")}@endif
  </p>
@elseif(listing.form().number() > listing.lastPage())
  <p class="empty"><a href="${listing.pageLink(listing.lastPage())}">${page.say("結果沒有這麼多頁，請回到最後一頁。", "There are not so many pages. Go to the last.")}</a></p>
@endif
