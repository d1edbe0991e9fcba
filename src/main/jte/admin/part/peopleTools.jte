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
    <h2>${v.say("常出現但還沒有條目的名字", "Names often used that have no entry")}</h2>
    <p class="badges">
      @for(var name : names)
        <a class="chip" href="${v.link(Route.RECORD_FORM, "collection", collection, "name", name.value())}">＋ ${name.value()} <span>${v.count(name.records())}</span></a>
      @else
        ${v.say("紀錄中的名字都已有條目。", "Every name in the records has one.")}
      @endfor
    </p>
  </section>
  <form class="card stack" action="${v.link(Route.MERGE_FORM)}">
    <h2>${v.say("合併重複的條目", "Merge duplicates")}</h2>
    <input type="hidden" name="collection" value="${collection}">
    <div class="fields">
      <label>${v.say("要保留的條目編號", "Id of the entry to keep")} <input name="keep" list="entries-${collection}" required></label>
      <label>${v.say("要併入的條目編號", "Id of its duplicate")} <input name="merge" list="entries-${collection}" required></label>
    </div>
    <datalist id="entries-${collection}">
      @for(var entry : listing.records())<option value="${entry.version().key().id()}">${entry.title()}</option>@endfor
    </datalist>
    <p class="actions"><button>${v.say("比對…", "Compare…")}</button></p>
  </form>
</div>
