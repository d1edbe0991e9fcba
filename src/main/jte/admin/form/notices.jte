@import java.util.List
@import org.baoku.ingest.LikeFindings
@import org.baoku.web.admin.form.RecordForm
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RecordForm page
!{var columns = page.revision().collection().profile().columns();}
!{var alike = new LikeFindings();}
@if(v.isDone())
  <p class="notice good" role="status">
    @if(!v.parameter("same").isEmpty())
      ${v.say("內容沒有變動，所以沒有存成草稿。", "Nothing was changed, so no draft was made.")}
    @else
      ${page.isDraft() ? v.say("已存為草稿。", "Saved as a draft.") : page.holds() ? v.say("已存為暫留。", "Saved as held.") : v.say("已儲存並發布。", "Saved and published.")}
    @endif
    <a href="${v.link(Route.RECORD_FORM, "collection", page.revision().collection().name())}">${v.say("再新增一筆", "Add another")}</a> ·
    <a href="${v.link(Route.HELD)}">${v.say("待修正的紀錄", "Held records")}</a>
  </p>
@endif
@if(page.isDraft())
  <p class="notice warn" id="draft-note">
    @if(page.version().published() != 0)
      ${v.say("這是草稿，不會公開。讀者看到的仍是先前發布的版本，直到您按「儲存並發布」；若連先前的版本也不要公開，請按「撤下」。",
          "This is a draft, and is not public. Readers still see the version published before it, until you press “Save and publish”. To take that down too, withdraw the record.")}
    @else
      ${v.say("這是草稿。按「儲存並發布」之前，這筆紀錄不會公開。", "This is a draft. Nothing of this record is public until you press “Save and publish”.")}
    @endif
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
    ${page.holds() ? v.say("修正以下問題後才能發布：", "Mend this before it can be published:") : page.isDraft() ? v.say("請留意：", "Note:") : v.say("已發布，但請留意：", "It is published, but note:")}
    <ul>
      @for(var finding : alike.addAll(page.findings()))
        <li><a href="#${page.anchor(finding).orElse("record")}">${v.say(finding, columns)}</a></li>
      @endfor
      @for(var group : alike.repeated())<li>@template.admin.part.more(v, group, columns)</li>@endfor
    </ul>
  </div>
@endif
