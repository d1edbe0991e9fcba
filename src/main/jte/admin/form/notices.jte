@import java.util.List
@import org.baoku.web.admin.form.RecordForm
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RecordForm page
@if(v.isDone())
  <p class="notice good" role="status">
    ${page.holds() ? v.say("已存為暫留。", "Saved as held.") : v.say("已儲存並發布。", "Saved and published.")}
    <a href="${v.link(Route.RECORD_FORM, "collection", page.revision().collection().name())}">${v.say("再新增一筆", "Add another")}</a> ·
    <a href="${v.link(Route.HELD)}">${v.say("待修正的紀錄", "Held records")}</a>
  </p>
@endif
@template.admin.part.problem(page.problem())
@if(page.rejected().isPresent())
  <p class="notice bad" role="alert">${v.say("尚未儲存：%s 在您編輯期間修改了這筆紀錄。下方表單是對方的版本加上您的修改，確認後請再儲存一次。",
      "Not saved: %s changed this record while you were editing it. The form below has their version with your changes. Check it, and save again.").formatted(page.lastChange().note().author())}</p>
  @template.admin.part.comparison(v, page.revision().collection().profile(),
      List.of(v.say("對方的版本", "Theirs"), v.say("您的版本", "Yours")), List.of(page.revision().card(), page.rejected().get()))
@endif
@if(!page.findings().isEmpty())
  <div class="notice ${page.holds() ? "bad" : "warn"}" role="alert">
    @if(v.route() == Route.SAVE_RECORD)<strong>${v.say("尚未儲存。", "Not saved.")}</strong>@endif
    ${page.holds() ? v.say("修正以下問題後才能發布：", "Mend this before it can be published:") : v.say("已發布，但請留意：", "It is published, but note:")}
    <ul>
      @for(var finding : page.findings())
        <li><a href="#${page.anchor(finding).orElse("record")}">${v.say(finding, page.revision().collection().profile().columns())}</a></li>
      @endfor
    </ul>
  </div>
@endif
