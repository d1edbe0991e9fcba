@param org.baoku.web.admin.gate.Visit v
@param org.baoku.suggest.Review review
!{var sender = review.suggestion().sender();}
@if(review.warning().isPresent())<p class="finding warn">${v.say(review.warning().get())}</p>@endif
@if(review.isNote())
  <p class="lines" dir="auto">${review.suggestion().text()}</p>
@else
  @for(var passage : review.passages())
    <dl class="sides">
      <div><dt>${v.text("suggest.present")}</dt><dd class="lines" dir="auto">${passage.start()}@if(!passage.present().isEmpty())<mark class="old">${passage.present()}</mark>@endif${passage.end()}</dd></div>
      <div><dt>${v.text("suggest.proposed")}</dt><dd class="lines" dir="auto">${passage.start()}@if(!passage.proposed().isEmpty())<mark>${passage.proposed()}</mark>@endif${passage.end()}</dd></div>
    </dl>
  @endfor
@endif
@if(!sender.reason().isEmpty())<p class="hint lines">${v.text("suggest.theirReason")} <bdi>${sender.reason()}</bdi></p>@endif
<p class="hint">${v.time(review.suggestion().madeAt())} · <bdi>${sender.name().isEmpty() ? v.text("suggest.anonymous") : sender.name()}</bdi> <bdi>${sender.contact()}</bdi></p>
