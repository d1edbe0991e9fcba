@import org.baoku.model.Finding
@import java.util.List
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param List<Finding> findings
@for(var finding : findings)
  <p class="finding ${finding.holds() ? "bad" : "warn"}">${v.say(finding.message())}</p>
@endfor
