@param java.util.List<org.baoku.web.site.page.Card> cards
@param int first = 0
<ol class="grid">
  @for(int i = 0; i < cards.size(); i++)
    !{var card = cards.get(i);}
    <li id="${first == 0 ? null : "result-" + (first + i)}">
      <a href="${card.href()}">
        <span class="mount">@if(card.thumbnail() != null)<img src="${card.thumbnail()}" alt="" loading="lazy">@endif</span>
        <span class="title" dir="auto">@template.site.text.marked(card.title())</span>
      </a>
      @if(card.date() != null)<p class="meta" dir="auto">@template.site.text.plain(card.date().text())</p>@endif
      @if(!card.scanPage().isEmpty())<p class="meta scan-page">${card.scanPage()}</p>@endif
    </li>
  @endfor
</ol>
