@import org.baoku.web.admin.importing.ImportPages
@import org.baoku.web.admin.gate.Route
@import org.baoku.imports.Standing
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ImportPages.Progress page
!{var standing = page.standing();}
!{var title = standing.dry() ? v.say("試跑中…", "Trying it out…") : v.say("匯入中…", "Importing…");}
@template.admin.layout(v = v, title = title, tab = Route.IMPORT_FORM, content = @`
  <div class="narrow">
    @template.admin.part.steps(v, standing.dry() ? 3 : 4)
    <h1>${title}</h1>
    <div class="card stack" id="progress" role="status">
      @if(standing.stage() == Standing.Stage.CHECKING)
        <p>${v.say("已檢查 %s／%s 筆紀錄", "Checked %s of %s records").formatted(v.count(standing.done()), v.count(standing.total()))}</p>
        <progress value="${standing.done()}" max="${standing.total()}" aria-label="${title}"></progress>
      @else
        <p>${standing.stage() == Standing.Stage.WAITING ? v.say("正在等候另一項變更完成", "Waiting for another change to finish") : v.say("已讀取 %s 列", "Read %s rows").formatted(v.count(standing.done()))}</p>
        <progress aria-label="${title}"></progress>
      @endif
    </div>
    <p class="hint">${v.say("可以離開本頁，稍後從「匯入」回來查看。", "You may leave this page, and come back to it from Import.")}</p>
    <noscript><meta http-equiv="refresh" content="2"></noscript>
  </div>
`)
