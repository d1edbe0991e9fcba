@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import org.baoku.catalogue.Criteria
@import org.baoku.ledger.StaffStatus
@import org.baoku.web.admin.bulk.SearchForm
@param Visit v
@param SearchForm search
!{var fields = search.fields();}
<form class="card stack" id="find" role="search" action="${v.link(Route.FIND)}">
  <div class="conditions">
    <label>${v.text("bulk.collection")}
      <select name="collection">
        <option value="">${v.text("bulk.allCollections")}</option>
        @for(var each : v.archive().collections())<option value="${each.name()}" selected="${each.name().equals(search.collection())}">${each.settings().title()}</option>@endfor
      </select>
    </label>
    <label>${v.text("bulk.status")}
      <select name="status">
        <option value="">${v.text("bulk.anyStatus")}</option>
        @for(var status : StaffStatus.values())<option value="${SearchForm.word(status)}" selected="${status == search.status()}">${v.text("bulk.status." + SearchForm.word(status))}</option>@endfor
      </select>
    </label>
  </div>
  @for(int i = 0; i < search.lines().size(); i++)
    !{var line = search.lines().get(i);}
    <div class="conditions condition">
      <label>${v.text(i == 0 ? "bulk.field" : "bulk.andField")}
        <select name="field">
          <option value="">${v.text("bulk.anyField")}</option>
          @template.admin.bulk.fields(v, search, fields, line.field())
        </select>
      </label>
      <label>${v.text("bulk.match")}
        <select name="match">
          @for(var match : Criteria.Match.values())<option value="${SearchForm.word(match)}" selected="${match == line.match()}">${v.text("bulk.match." + SearchForm.word(match))}</option>@endfor
        </select>
      </label>
      <label class="sought">${v.text("bulk.text")} <input dir="auto" type="search" name="q" value="${line.text()}"></label>
    </div>
  @endfor
  <p class="actions"><button class="primary" id="search">${v.text("records.find")}</button> <span class="hint">${v.text("bulk.variantsHint")}</span></p>
</form>
