@import java.util.List
@import org.baoku.ledger.PastChange
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.overview.ChangePages
@param Visit v
@param PastChange page
!{var title = v.text("records.undoChange", page.number());}
@template.admin.layout(v = v, title = title, tab = Route.CHANGES, content = @`
  <div class="narrow">
    <h1>${title}</h1>
    @template.admin.part.changeLines(v, List.of(page))
    <form class="card stack" method="post" action="${ChangePages.undoLink(v, page)}">
      @template.admin.part.token(v)
      <p>${v.text("records.whatItAddedIs")}</p>
      <fieldset>
        <legend>${v.text("records.recordsThatHaveChanged")}</legend>
        <label class="choice"><input type="radio" name="later" value="keep" checked> ${v.text("records.leaveThemAlone")}</label>
        <label class="choice"><input type="radio" name="later" value="overwrite"> ${v.text("records.undoThemToo")}</label>
      </fieldset>
      <p class="actions">
        <button class="danger" id="confirm">${v.text("records.undo")}</button>
        <a href="${v.link(Route.CHANGE, "number", page.number())}">${v.text("records.cancel")}</a>
      </p>
    </form>
  </div>
`)
