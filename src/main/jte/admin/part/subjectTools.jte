@import org.baoku.web.admin.gate.Route
@param org.baoku.web.admin.gate.Visit v
@param String collection
@param java.util.List<org.baoku.search.Count> names
@if(!names.isEmpty())
  <section class="card stack">
    <h2>${v.text("linked.subjectsWithoutEntry")}</h2>
    <p class="badges">
      @for(var name : names)
        <a class="chip" href="${v.link(Route.RECORD_FORM, "collection", collection, "name", name.value())}">＋ ${name.value()} <span>${v.count(name.records())}</span></a>
      @endfor
    </p>
  </section>
@endif
