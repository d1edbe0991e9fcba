@import java.util.List
@import org.baoku.catalogue.Listed
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Listed page
!{var key = page.version().key();}
@template.admin.layout(v = v, title = v.say("要撤下這筆紀錄嗎？", "Withdraw this record?"), content = @`
  <div class="narrow">
    <h1>${v.say("要撤下這筆紀錄嗎？", "Withdraw this record?")}</h1>
    @template.admin.part.lines(v, List.of(page), Route.RECORD_FORM)
    <form class="card stack" method="post" action="${v.linkTo(Route.WITHDRAW, key)}">
      @template.admin.part.token(v)
      <input type="hidden" name="based-on" value="${page.version().number()}">
      <p>${v.say("它會從公開網站消失，收割者也會得知它已刪除。所有版本都會保留，隨時可以還原。",
          "It leaves the public site, and harvesters are told that it is deleted. Its versions are kept, and any can be restored.")}</p>
      <p class="actions">
        <button class="danger">${v.say("撤下", "Withdraw")}</button>
        <a href="${v.linkTo(Route.RECORD_FORM, key)}">${v.say("取消", "Cancel")}</a>
      </p>
    </form>
  </div>
`)
