@param java.util.List<org.baoku.web.site.page.Card> cards
<ol class="grid">
  @for(var card : cards)
    <li>
      <a href="${card.href()}">
        <span class="mount">@if(card.thumbnail() != null)<img src="${card.thumbnail()}" alt="" loading="lazy">@endif</span>
        <span class="title" dir="auto">@template.site.text.marked(card.title())</span>
      </a>
      @if(card.date() != null)<p class="meta" dir="auto">@template.site.text.plain(card.date().text())</p>@endif
    </li>
  @endfor
</ol>
