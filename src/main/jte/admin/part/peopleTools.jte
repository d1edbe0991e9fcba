@import org.baoku.search.Count
@import java.util.List
@import org.baoku.web.admin.records.RecordLists
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param RecordLists.Listing listing
@param List<Count> names
!{var collection = listing.collection().name();}
<div class="halves">
  <section class="card stack">
    <h2>${v.text("records.namesOftenUsedThat")}</h2>
    <p class="badges">
      @for(var name : names)
        <a class="chip" href="${v.link(Route.RECORD_FORM, "collection", collection, "name", name.value())}">＋ ${name.value()} <span>${v.count(name.records())}</span></a>
      @else
        ${v.text("records.everyNameInRecords")}
      @endfor
    </p>
  </section>
  <form class="card stack" action="${v.link(Route.MERGE_FORM)}">
    <h2>${v.text("records.mergeDuplicates")}</h2>
    <input type="hidden" name="collection" value="${collection}">
    <div class="fields">
      <label>${v.text("records.idOfEntryTo")} <input name="keep" list="entries-${collection}" required></label>
      <label>${v.text("records.idOfItsDuplicate")} <input name="merge" list="entries-${collection}" required></label>
    </div>
    <datalist id="entries-${collection}">
      @for(var entry : listing.records())<option value="${entry.version().key().id()}">${entry.title()}</option>@endfor
    </datalist>
    <p class="actions"><button>${v.text("records.compare")}</button></p>
  </form>
</div>
