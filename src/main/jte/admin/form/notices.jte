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
      ${v.text("records.nothingWasChangedSo")}
    @elseif(page.waitsUntil().isPresent())
      ${v.text("records.savedUntil", page.waitsUntil().get())}
    @else
      ${page.isDraft() ? v.text("records.savedAsDraft") : page.holds() ? v.text("records.savedAsHeld") : v.text("records.savedAndPublished")}
    @endif
    <a href="${v.link(Route.RECORD_FORM, "collection", page.revision().collection().name())}">${v.text("records.addAnother")}</a> ·
    <a href="${v.link(Route.HELD)}">${v.text("records.heldRecords")}</a>
  </p>
@endif
@if(page.isDraft())
  <p class="notice warn" id="draft-note">
    @if(page.version().published() != 0)
      ${v.text("records.thisIsDraftAnd")}
    @else
      ${v.text("records.thisIsDraftNothing")}
    @endif
  </p>
@endif
@if(!page.pressed().isEmpty())@template.admin.part.waiting(v, page.pressed())@endif
@template.admin.part.problem(page.problem())
@if(page.rejected().isPresent())
  <p class="notice bad" role="alert">${v.text("records.notSavedChangedThis", page.lastChange().note().author())}</p>
  @template.admin.part.comparison(v, page.revision().collection().profile(),
      List.of(v.text("records.theirs"), v.text("records.yours")), List.of(page.revision().card(), page.rejected().get()))
@endif
@if(!page.findings().isEmpty())
  <div class="notice ${page.holds() ? "bad" : "warn"}" role="alert">
    @if(v.route() == Route.SAVE_RECORD)<strong>${v.text("records.notSaved")}</strong>@endif
    ${page.holds() ? v.text("records.mendThisBeforeIt") : page.isDraft() || page.waitsUntil().isPresent() ? v.text("records.note") : v.text("records.itIsPublishedBut")}
    <ul>
      @for(var finding : alike.addAll(page.findings().stream().filter(it -> it.holds() || !page.holds() || page.anchor(it).isEmpty()).toList()))
        <li><a href="#${page.anchor(finding).orElse("record")}">${v.say(finding, columns)}</a></li>
      @endfor
      @for(var group : alike.repeated())<li>@template.admin.part.more(v, group, columns)</li>@endfor
    </ul>
  </div>
@endif
