@import org.baoku.profile.Column
@import org.baoku.ingest.LikeFindings
@import org.baoku.model.Finding
@import java.util.List
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param List<Finding> findings
@param List<Column> columns
!{var alike = new LikeFindings();}
@for(var finding : alike.addAll(findings))
  @if(!finding.marksDraft())<p class="finding ${finding.holds() ? "bad" : "warn"}">${v.say(finding, columns)}</p>@endif
@endfor
@for(var group : alike.repeated())
  <p class="finding ${group.first().holds() ? "bad" : "warn"}">@template.admin.part.more(v, group, columns)</p>
@endfor
