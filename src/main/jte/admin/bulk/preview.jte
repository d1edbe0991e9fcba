@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.catalogue.BulkAction
@import org.baoku.web.admin.bulk.Run
@param Visit v
@param Run run
@param Run.Previewed previewed
!{var preview = previewed.preview();}
!{var count = preview.versions().size();}
!{var withdraws = previewed.change().action().verb() == BulkAction.Verb.WITHDRAW;}
<div class="card" id="counts">
  <dl class="figures">
    <div><dt>${v.text(withdraws ? "bulk.wouldWithdraw" : "bulk.wouldChange")}</dt><dd>${v.count(count)}</dd></div>
    @if(!withdraws)
      <div><dt>${v.text("bulk.wouldHold")}</dt><dd class="${preview.held() > 0 ? "bad" : null}">${v.count(preview.held())}</dd></div>
      <div><dt>${v.text("bulk.wouldStay")}</dt><dd>${v.count(preview.same())}</dd></div>
    @endif
  </dl>
</div>
@if(preview.held() > 0)
  <div class="notice bad">
    ${v.text("bulk.heldNote", preview.held())}
    <ul>@for(var reason : preview.reasons())<li><bdi>${reason.key().id()}</bdi> · ${v.say(reason.finding(), v.columnsOf(reason.key()))}</li>@endfor</ul>
  </div>
@endif
@if(preview.published() > 0)<p class="notice warn">${v.text("bulk.publishedNote", preview.published())}</p>@endif
@if(preview.closed() > 0)<p class="notice warn">${v.text("bulk.closedNote", preview.closed())}</p>@endif
@for(var reason : preview.passedOver().entrySet())<p class="notice warn">${v.text("bulk.passedOver", reason.getValue(), reason.getKey())}</p>@endfor
@if(count > 0)<h2>${v.text("bulk.examples", preview.examples().size())}</h2>@endif
@for(var example : preview.examples())
  <section class="card stack">
    <h3><bdi>${example.title().isEmpty() ? v.text("records.noTitle") : example.title()}</bdi> <span class="id">${example.key().toString()}</span></h3>
    @if(!example.fields().isEmpty())
      <dl class="pairs">
        @for(var field : example.fields())
          <dt>${v.say(field.label())}</dt>
          <dd dir="auto">
            @for(var value : field.before())<del class="lines">${value}</del>@endfor
            @for(var value : field.after())<ins class="lines">${value}</ins>@endfor
          </dd>
        @endfor
      </dl>
    @endif
  </section>
@endfor
<form class="actions savebar" method="post" action="${v.link(Route.CONFIRM_BULK, "run", run.id())}">
  @template.admin.part.token(v)
  @if(count > 0)<button class="${withdraws ? "danger" : "primary"}" id="confirm">${v.text(withdraws ? "bulk.confirmWithdrawal" : "bulk.confirm", count)}</button>@endif
  <a href="${run.back()}">${v.text("bulk.back")}</a>
  <span class="hint">${v.text(count > 0 ? "bulk.oneChange" : "bulk.nothingToChange")}</span>
</form>
