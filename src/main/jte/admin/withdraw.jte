@import java.util.List
@import org.baoku.catalogue.Listed
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Listed page
!{var key = page.version().key();}
@template.admin.layout(v = v, title = v.text("records.withdrawThisRecord"), content = @`
  <div class="narrow">
    <h1>${v.text("records.withdrawThisRecord")}</h1>
    @template.admin.part.lines(v, List.of(page), Route.RECORD_FORM)
    <form class="card stack" method="post" action="${v.linkTo(Route.WITHDRAW, key)}">
      @template.admin.part.token(v)
      <input type="hidden" name="based-on" value="${page.version().number()}">
      <p>${v.text("records.itLeavesPublicSite")}</p>
      <p class="actions">
        <button class="danger">${v.text("records.withdrawWithdraw")}</button>
        <a href="${v.linkTo(Route.RECORD_FORM, key)}">${v.text("records.cancel")}</a>
      </p>
    </form>
  </div>
`)
