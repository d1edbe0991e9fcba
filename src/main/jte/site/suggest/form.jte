@import org.baoku.ledger.Suggestion.Kind
@import org.baoku.model.Text
@import org.baoku.web.site.suggest.SuggestForm
@param org.baoku.web.site.page.Page page
@param SuggestForm view
!{var here = SuggestForm.link(page, view.key());}
!{var kind = view.subject().kind();}
!{var sender = view.typed().sender();}
@template.site.frame.layout(page = page, title = page.text("suggest.link") + " · " + view.title(),
    head = @`<link rel="stylesheet" href="${page.asset("suggest.css")}">`, content = @`
  @template.site.frame.heading(kicker = page.text("suggest.link"), title = view.title(), lead = page.text("suggest.lead"))
  <div class="suggest">
    <form method="post" action="${here}${view.query()}">
      @if(!view.problem().isEmpty())<p class="notice problem" role="alert">${view.problem()}</p>@endif
      <input type="hidden" name="based-on" value="${view.typed().basedOn()}">
      <div>
        <label for="text">${kind == Kind.NOTE ? page.text("suggest.whatYouKnow") : page.language().say(view.subject().label())}</label>
        <p class="note" id="text-hint">${switch (kind) {
            case NOTE -> page.text("suggest.noteHint");
            case PAGE -> page.text("suggest.pageHint");
            case FIELD -> view.subject().isList() ? page.text("suggest.listHint") : page.text("suggest.fieldHint");
        }}</p>
        <textarea id="text" name="text" dir="auto" rows="${kind == Kind.PAGE || view.typed().text().length() > 300 ? 16 : 5}" aria-describedby="text-hint">${view.typed().text()}</textarea>
      </div>
      <div>
        <label for="reason">${page.text("suggest.optional", page.text("suggest.reason"))}</label>
        <textarea id="reason" name="reason" dir="auto" rows="2" aria-describedby="privacy">${sender.reason()}</textarea>
      </div>
      <div class="sender">
        <label>${page.text("suggest.optional", page.text("suggest.name"))}<input name="name" dir="auto" value="${sender.name()}" autocomplete="name" aria-describedby="privacy"></label>
        <label>${page.text("suggest.optional", page.text("suggest.contact"))}<input name="contact" dir="auto" value="${sender.contact()}" autocomplete="email" aria-describedby="privacy"></label>
      </div>
      <p class="note" id="privacy">${page.text("suggest.privacy")}</p>
      <label hidden>${page.text("suggest.leaveEmpty")}<input name="${SuggestForm.HONEYPOT}" tabindex="-1" autocomplete="off"></label>
      <p class="send"><button>${page.text("suggest.send")}</button> <a href="${page.links().page(view.key())}">${page.text("suggest.back")}</a></p>
    </form>
    @if(kind == Kind.PAGE)
      <a class="original" href="${view.picture()}" target="_blank"><img src="${view.picture()}" alt="${page.text("suggest.scan")}"></a>
    @elseif(!view.fields().isEmpty())
      <nav aria-labelledby="fields">
        <h2 class="rule" id="fields">${page.text("suggest.orAField")}</h2>
        <ul>
          @for(var field : view.fields())
            <li><a href="${here}${SuggestForm.queryOf(field)}" aria-current="${field.equals(view.subject()) ? "page" : null}">${page.language().say(field.label())}</a> <span class="note" dir="auto">${Text.cut(field.present(), 60)}</span></li>
          @endfor
          @if(kind != Kind.NOTE)<li><a href="${here}">${page.text("suggest.somethingElse")}</a></li>@endif
        </ul>
      </nav>
    @endif
  </div>
`)
