@import java.util.List
@import org.baoku.web.admin.records.RegisterPages
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RegisterPages.Comparison page
!{var collection = page.survivor().collection();}
@template.admin.layout(v = v, title = v.say("合併條目", "Merge two entries"), tab = Route.PEOPLE, content = @`
  <h1>${v.say("合併條目", "Merge two entries")}</h1>
  <p class="lead">${v.say("%s 的網址將轉向 %s。合併是一筆變更，管理員可以復原。", "The address of %s will redirect to %s. A merge is one change, which an admin can undo.").formatted(page.other().id(), page.survivor().id())}</p>
  @template.admin.part.comparison(v, collection.profile(),
      List.of(v.say("保留", "Kept"), v.say("併入", "Duplicate"), v.say("合併後", "Result")),
      List.of(page.survivor().card(), page.other().card(), page.combined()))
  <form class="actions" method="post" action="${v.link(Route.MERGE, "collection", collection.name(), "keep", page.survivor().id(), "merge", page.other().id())}">
    @template.admin.part.token(v)
    <input type="hidden" name="keep-version" value="${page.survivor().version()}">
    <input type="hidden" name="merge-version" value="${page.other().version()}">
    <button class="primary">${v.say("合併", "Merge")}</button>
    <a class="button" href="${v.link(Route.MERGE_FORM, "collection", collection.name(), "keep", page.other().id(), "merge", page.survivor().id())}">${v.say("改保留另一個", "Keep the other instead")}</a>
  </form>
`)
