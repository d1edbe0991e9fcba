@param java.util.List<org.baoku.web.site.page.Card> cards
<ol class="cards">
  @for(var card : cards)
    <li>
      @if(card.thumbnail() != null)<img src="${card.thumbnail()}" alt="" loading="lazy">@endif
      <h3><a href="${card.href()}">@template.site.text.marked(card.title())</a></h3>
      <p class="meta">
        @if(card.date() != null)@template.site.text.when(card.date())@endif
        <span>${card.kind()}</span>
        <span>@template.site.text.plain(card.source())</span>
      </p>
      @if(!card.snippet().isEmpty())
        <p class="snippet">@template.site.text.marked(card.snippet())</p>
      @endif
    </li>
  @endfor
</ol>
