@import java.util.List
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param int current
!{var steps = List.of(v.say("上傳", "Upload"), v.say("對應欄位", "Columns"), v.say("試跑", "Dry run"), v.say("匯入", "Import"));}
<ol class="steps">
  @for(int i = 0; i < steps.size(); i++)<li aria-current="${i + 1 == current ? "step" : null}">${steps.get(i)}</li>@endfor
</ol>
