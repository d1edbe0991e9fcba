@import org.baoku.web.admin.gate.Route
@import org.baoku.catalogue.Stocktaking
@import org.baoku.tableprofile.TableProfile
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Stocktaking.Stock stock
!{var collection = stock.collection();}
<section class="card">
  <h3><a href="${v.link(Route.RECORDS, "collection", collection.name())}">${collection.settings().title()}</a></h3>
  <p class="hint">${collection.name()}
    @if(!TableProfile.isOne(collection.profile()))
      · ${v.say(collection.profile().label())}
    @elseif(v.account().isAdmin())
      · <a href="${v.link(Route.FIELDS, "collection", collection.name())}">${v.text("admin.fields")}</a>
    @endif
  </p>
  <dl class="figures">
    <div><dt>${v.text("admin.published")}</dt><dd>${v.count(stock.counts().published())}</dd></div>
    <div>
      <dt>${v.text("admin.heldStock")}</dt>
      <dd>@if(stock.counts().held() > 0)<a class="bad" href="${v.link(Route.HELD, "collection", collection.name())}">${v.count(stock.counts().held())}</a>@else 0 @endif</dd>
    </div>
    <div><dt>${v.text("admin.warned")}</dt><dd>${v.count(stock.counts().warned())}</dd></div>
  </dl>
  @if(stock.counts().waiting() > 0)
    <p class="hint">${v.text("admin.waiting", stock.counts().waiting(), v.archive().ledger().holdings().nextOpening(collection.name()).map(Object::toString).orElse(""))}</p>
  @endif
  @if(stock.counts().drafts() > 0)
    <p class="hint">${v.text("admin.drafts", stock.counts().drafts())}</p>
  @endif
  <details>
    <summary>${v.text("admin.fieldCompleteness")}</summary>
    @if(stock.isSample())
      <p class="hint">${v.text("admin.estimatedFromSampleOf", stock.looked())}</p>
    @endif
    <table class="meters">
      @for(var column : collection.profile().columns())
        <tr>
          <th scope="row">${v.say(column.label())}</th>
          <td><progress max="100" value="${stock.percent(column)}" aria-hidden="true"></progress></td>
          <td>${stock.percent(column)}%</td>
        </tr>
      @endfor
    </table>
  </details>
</section>
