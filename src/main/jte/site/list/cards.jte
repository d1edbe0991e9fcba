@param java.util.List<org.baoku.web.site.page.Card> cards
@param int first = 0
<ol class="cards">
  @for(int i = 0; i < cards.size(); i++)
    !{var card = cards.get(i);}
    <li id="${first == 0 ? null : "result-" + (first + i)}">
      @if(card.thumbnail() != null)<img src="${card.thumbnail()}" alt="" loading="lazy">@endif
      <h3 dir="auto"><a href="${card.href()}">@template.site.text.marked(card.title())</a></h3>
      <p class="meta">
        @if(card.date() != null)@template.site.text.when(card.date())@endif
        @if(!card.kind().isEmpty())<span>${card.kind()}</span>@endif
        <span dir="auto">@template.site.text.plain(card.source())</span>
        @if(!card.scanPage().isEmpty())<span class="scan-page">${card.scanPage()}</span>@endif
      </p>
      @if(!card.details().isEmpty())
        <dl class="details">
          @for(var detail : card.details())
            <div><dt dir="auto">${detail.label()}</dt> <dd dir="auto">@template.site.text.marked(detail.value())</dd></div>
          @endfor
        </dl>
      @elseif(!card.snippet().isEmpty())
        <p class="snippet" dir="auto">@template.site.text.marked(card.snippet())</p>
      @endif
    </li>
  @endfor
</ol>
