@import org.baoku.ingest.Heading
@import java.util.List
@import org.baoku.model.Text
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param String name
@param String label
@param List<Heading> headings
@param List<String> chosen
@param boolean grows
<div class="boxes" data-grows="${grows ? "true" : null}">
  @for(var choice : chosen)
    <select name="${name}" aria-label="${label}">
      <option value="">—</option>
      @for(var heading : headings)
        <option value="${heading.name()}" selected="${heading.name().equals(choice)}">${heading.name()}${heading.sample().isEmpty() ? "" : " · " + Text.cut(heading.sample(), 24)}</option>
      @endfor
    </select>
  @endfor
</div>
