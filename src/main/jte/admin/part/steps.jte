@import java.util.List
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param int current
!{var steps = List.of(v.text("import.upload"), v.text("import.columns"), v.text("import.dryRunSteps"), v.text("import.import"));}
<ol class="steps">
  @for(int i = 0; i < steps.size(); i++)<li aria-current="${i + 1 == current ? "step" : null}">${steps.get(i)}</li>@endfor
</ol>
