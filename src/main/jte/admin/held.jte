@import org.baoku.web.admin.records.RecordLists
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RecordLists.Queue page
@template.admin.layout(v = v, title = v.say("待修正的紀錄", "Held records"), tab = Route.HELD, content = @`
  <h1>${v.say("待修正的紀錄", "Held records")}</h1>
  <p class="lead">${v.say("這些紀錄是草稿，或沒有通過檢查而暫留，完成或修正後即可發布；在那之前，公開的是上一個通過的版本（如果有）。",
      "These are drafts or failed a check, and can be published once finished or mended. Until then the public sees their last good version, if there is one.")}</p>
  @for(var listing : page.listings())
    <h2>${listing.collection().settings().title()}</h2>
    @template.admin.part.lines(v, listing.records(), Route.RECORD_FORM)
    @template.admin.part.pager(v = v, next = listing.next())
  @else
    <p class="empty">${v.say("沒有待修正的紀錄。", "Nothing is held.")}</p>
  @endfor
`)
