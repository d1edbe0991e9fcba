@import org.baoku.ledger.Status
@import java.util.List
@import org.baoku.catalogue.Listed
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param List<Listed> records
@param Route to
@param boolean ticks = false
<ul class="rows">
  @for(var record : records)
    <li>
      @if(ticks)
        !{var number = String.valueOf(record.version().number());}
        <input type="checkbox" name="ticked" value="${number}" aria-label="${v.text("bulk.tick", record.version().key())}" checked="${v.form().texts("ticked").contains(number)}">
      @endif
      <div>
        <a dir="auto" href="${v.linkTo(to, record.version().key())}">${record.title().isEmpty() ? v.text("records.noTitle") : record.title()}</a>
        <span class="id">${ticks && v.parameter("collection").isEmpty() ? record.version().key().toString() : record.version().key().id()}${record.date().isEmpty() ? "" : " · " + record.date()}</span>
        @template.admin.part.findings(v, record.version().report().findings(), v.columnsOf(record.version().key()))
      </div>
      @if(record.mergedInto().isEmpty() || record.version().status() != Status.PUBLISHED)
        @template.admin.part.status(v, record.version())
      @else
        <span class="badge">${v.text("records.mergedInto", record.mergedInto())}</span>
      @endif
    </li>
  @endfor
</ul>
