@import org.baoku.ocr.OcrRequest
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.ocr.OcrPage
@param Visit v
@param OcrPage.Page page
!{var run = page.run();}
!{var report = run == null ? null : run.report();}
@template.admin.layout(v = v, title = v.text("ocr.title"), tab = Route.OCR, content = @`
  <div class="narrow">
    <h1>${v.text("ocr.title")}</h1>
    <p class="lead">${v.text("ocr.whatItDoes")}</p>
    @template.admin.part.problem(page.problem())
    @if(run != null && run.underWay())
      <div class="card stack" id="progress" role="status">
        @if(report == null)
          <p>${v.text("ocr.counting")}</p>
          <progress aria-label="${v.text("ocr.reading")}"></progress>
        @else
          <p>${run.stopping() ? v.text("ocr.stopping") : v.text("ocr.progress", report.done(), report.total())}</p>
          <progress value="${report.done()}" max="${Math.max(1, report.total())}" aria-label="${v.text("ocr.reading")}"></progress>
          @if(report.failed() > 0)<p class="hint">${v.text("ocr.notRead", report.failed())}</p>@endif
        @endif
      </div>
      <form class="actions" method="post" action="${v.link(Route.RUN_OCR)}">
        @template.admin.part.token(v)
        <button id="stop" name="action" value="stop">${v.text("ocr.stop")}</button>
        <span class="hint">${v.text("ocr.youMayLeave")}</span>
      </form>
      <noscript><meta http-equiv="refresh" content="5"></noscript>
    @else
      @if(run != null)
        @if(run.failure() != null)
          @template.admin.part.problem(v.say(run.failure()))
        @elseif(report != null)
          <p class="notice ${report.read() < report.total() ? "warn" : "good"}" id="ended" role="status">
            ${v.say(report.describe())}
            @if(!report.changes().isEmpty())<a id="see" href="${report.changes().size() == 1 ? v.link(Route.CHANGE, "number", report.changes().getFirst()) : v.link(Route.CHANGES)}">${v.text("ocr.seeRecords")}</a>@endif
          </p>
        @endif
        @if(!run.problems().isEmpty())
          <ul id="problems">
            @for(var problem : run.problems())<li class="lines">${v.say(problem)}</li>@endfor
          </ul>
        @endif
      @endif
      @if(!page.languages().isEmpty())
        <form class="card stack" method="post" action="${v.link(Route.RUN_OCR)}">
          @template.admin.part.token(v)
          @template.admin.part.collectionChoice(v, v.archive().collections())
          <label>${v.text("ocr.language")}
            <select name="language">
              <option value="">${v.text("ocr.ownLanguage")}</option>
              @for(var code : page.languages())<option value="${code}">${OcrPage.nameOf(code, v)}</option>@endfor
            </select>
          </label>
          <label>${v.text("ocr.timeLimit")} <input name="seconds" type="number" min="1" max="${OcrRequest.MOST_SECONDS}" value="${OcrRequest.USUAL_SECONDS}" required></label>
          <label class="choice"><input type="checkbox" name="again" value="yes"> ${v.text("ocr.again")}</label>
          <p class="hint">${v.text("ocr.whatToExpect")}</p>
          <p class="actions"><button class="primary" id="start">${v.text("ocr.start")}</button></p>
        </form>
      @endif
    @endif
  </div>
`)
