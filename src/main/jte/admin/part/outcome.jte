@import org.baoku.profile.Column
@import java.util.List
@import org.baoku.ingest.Outcome
@import org.baoku.web.admin.gate.Route
@import org.baoku.imports.Section
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Outcome outcome
@param List<Column> columns
@param boolean stored
!{var section = Section.of(outcome);}
<li>
  <div>
    @if(outcome.row() > 0)<span class="hint">${v.text("import.row", outcome.row())}</span>@endif
    @if(stored)<a href="${v.linkTo(Route.RECORD_FORM, outcome.key())}">${outcome.key().id()}</a>@else ${outcome.key().id()} @endif
    @template.admin.part.findings(v, outcome.findings(), columns)
  </div>
  <span class="badge ${switch (section) { case HELD -> "bad"; case KEPT, WARNED -> "warn"; case ADDED -> "good"; default -> ""; }}">${v.say(section.label())}</span>
</li>
