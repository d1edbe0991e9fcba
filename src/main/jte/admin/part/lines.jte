@import org.baoku.ledger.Status
@import java.util.List
@import org.baoku.catalogue.Listed
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param List<Listed> records
@param Route to
<ul class="rows">
  @for(var record : records)
    <li>
      <div>
        <a dir="auto" href="${v.linkTo(to, record.version().key())}">${record.title().isEmpty() ? v.say("（無標題）", "(no title)") : record.title()}</a>
        <span class="id">${record.version().key().id()}${record.date().isEmpty() ? "" : " · " + record.date()}</span>
        @template.admin.part.findings(v, record.version().report().findings(), v.columnsOf(record.version().key()))
      </div>
      @if(record.mergedInto().isEmpty() || record.version().status() != Status.PUBLISHED)
        @template.admin.part.status(v, record.version())
      @else
        <span class="badge">${v.say("已併入 %s", "Merged into %s").formatted(record.mergedInto())}</span>
      @endif
    </li>
  @endfor
</ul>
