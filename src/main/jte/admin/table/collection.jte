@import org.baoku.web.admin.gate.Visit
@param Visit v
@param String chosen
@param String name
@param String profile
<label>${v.text("import.intoCollection")}
  <select name="collection">
    <option class="new" value="">${v.account().isAdmin() ? v.text("import.newCollection") : v.text("import.workItOut")}</option>
    @for(var collection : v.archive().collections())
      <option value="${collection.name()}" selected="${collection.name().equals(chosen)}">${collection.settings().title()}</option>
    @endfor
  </select>
</label>
@if(v.account().isAdmin())
  <div class="fields if-new">
    <label>${v.text("import.itsName")} <input name="name" value="${name}" placeholder="${v.text("import.afterTheFile")}" autocapitalize="none"></label>
    <label>${v.text("import.itsRecordType")}
      <select name="profile">
        <option value="">${v.text("import.workItOut")}</option>
        @for(var each : v.archive().profiles().names())
          <option value="${each}" selected="${each.equals(profile)}">${v.say(v.archive().profiles().get(each).label())} (${each})</option>
        @endfor
      </select>
    </label>
  </div>
@endif
