@import java.util.List
@import org.baoku.web.admin.records.RegisterPages
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RegisterPages.Comparison page
!{var collection = page.survivor().collection();}
@template.admin.layout(v = v, title = v.text("records.mergeTwoEntries"), tab = Route.PEOPLE, content = @`
  <h1>${v.text("records.mergeTwoEntries")}</h1>
  <p class="lead">${v.text("records.addressOfWillRedirect", page.other().id(), page.survivor().id())}</p>
  @template.admin.part.comparison(v, collection.profile(),
      List.of(v.text("records.kept"), v.text("records.duplicate"), v.text("records.result")),
      List.of(page.survivor().card(), page.other().card(), page.combined()))
  <form class="actions" method="post" action="${v.link(Route.MERGE, "collection", collection.name(), "keep", page.survivor().id(), "merge", page.other().id())}">
    @template.admin.part.token(v)
    <input type="hidden" name="keep-version" value="${page.survivor().version()}">
    <input type="hidden" name="merge-version" value="${page.other().version()}">
    <button class="primary">${v.text("records.merge")}</button>
    <a class="button" href="${v.link(Route.MERGE_FORM, "collection", collection.name(), "keep", page.other().id(), "merge", page.survivor().id())}">${v.text("records.keepOtherInstead")}</a>
  </form>
`)
