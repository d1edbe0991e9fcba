@import org.baoku.profile.Column
@import org.baoku.model.Finding
@import java.util.List
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param List<Finding> findings
@param List<Column> columns
@for(var finding : findings)
  <p class="finding ${finding.holds() ? "bad" : "warn"}">${v.say(finding, columns)}</p>
@endfor
