@import java.util.Map
@import org.baoku.imports.Import
@import org.baoku.imports.Plan
@import org.baoku.imports.Question
@import org.baoku.rdf.Iris
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param Import upload
@param Plan.Part part
@param Question question
@param Map<String, String> samples
<form id="question" class="card stack narrow" method="post" action="${v.link(Route.DRY_RUN, "import", upload.id(), "sheet", part.sheet(), "table", part.table(), "encoding", part.encoding())}">
  @template.admin.part.token(v)
  <input type="hidden" name="topic" value="${question.topic().word()}">
  <fieldset>
    <legend>${v.text("import.ask." + question.topic().word())}</legend>
    @for(var choice : question.choices())
      <label class="choice">
        <input type="radio" name="choice" value="${Iris.segment(choice)}" required>
        <bdi>${question.topic() == Question.Topic.DATE_ORDER ? v.text("import.order." + choice) : choice}</bdi>
        <bdi class="hint">${samples.getOrDefault(choice, "")}</bdi>
      </label>
    @endfor
  </fieldset>
  <p class="actions"><button class="primary">${v.text("import.goOn")}</button></p>
</form>
