@import org.baoku.catalogue.Card
@import java.util.List
@import org.baoku.profile.Profile
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Profile profile
@param List<String> names
@param List<Card> cards
<div class="card compare">
  @for(var column : profile.columns())
    @if(cards.stream().map(card -> card.all(column)).distinct().count() > 1)
      <h3>${v.say(column.label())}</h3>
      <dl>
        @for(int i = 0; i < cards.size(); i++)
          <div><dt>${names.get(i)}</dt><dd dir="auto" class="lines">${cards.get(i).all(column).isEmpty() ? "—" : String.join("\n", cards.get(i).all(column))}</dd></div>
        @endfor
      </dl>
    @endif
  @endfor
</div>
