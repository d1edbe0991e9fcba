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
        <a href="${v.linkTo(to, record.version().key())}">${record.title().isEmpty() ? v.say("（無標題）", "(no title)") : record.title()}</a>
        <span class="id">${record.version().key().id()}</span>
        @template.admin.part.findings(v, record.version().report().findings())
      </div>
      @template.admin.part.status(v, record.version())
    </li>
  @endfor
</ul>
