@import java.util.List
@import org.baoku.ledger.PastChange
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param PastChange page
!{var title = v.say("要復原第 %d 號變更嗎？", "Undo change %d?").formatted(page.number());}
@template.admin.layout(v = v, title = title, tab = Route.CHANGES, content = @`
  <div class="narrow">
    <h1>${title}</h1>
    @template.admin.part.changeLines(v, List.of(page))
    <form class="card stack" method="post" action="${v.link(Route.UNDO, "number", page.number())}">
      @template.admin.part.token(v)
      <p>${v.say("它新增的紀錄會撤下，它更新或撤下的紀錄會回到原狀。復原本身也是一筆變更，同樣可以復原。",
          "What it added is withdrawn, and what it updated or withdrew is put back. The undo is a change too, and can be undone.")}</p>
      <fieldset>
        <legend>${v.say("之後又修改過的紀錄", "Records that have changed since")}</legend>
        <label class="choice"><input type="radio" name="later" value="keep" checked> ${v.say("保留不動", "Leave them alone")}</label>
        <label class="choice"><input type="radio" name="later" value="overwrite"> ${v.say("一併復原", "Undo them too")}</label>
      </fieldset>
      <p class="actions">
        <button class="danger">${v.say("復原", "Undo")}</button>
        <a href="${v.link(Route.CHANGE, "number", page.number())}">${v.say("取消", "Cancel")}</a>
      </p>
    </form>
  </div>
`)
