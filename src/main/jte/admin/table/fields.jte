@import org.baoku.model.Text
@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.tables.FieldsTable
@param Visit v
@param FieldsTable table
!{var editable = v.account().isAdmin() && table.isFromTable();}
!{var facts = table.proposal().firstRecord();}
@if(editable)
  <input type="hidden" name="basis" value="${table.revision().basis()}">
  <%-- Enter presses a form's first button, which must not be one that moves a column. --%>
  <button name="action" value="preview" hidden></button>
@endif
<div id="decided">
  @template.admin.part.problem(table.problem())
  @for(var note : table.proposal().notes())<p class="notice">${v.say(note)}</p>@endfor
</div>
@template.admin.table.expired(v)
<div class="arrangement">
  <ul class="rows roles" id="roles">
    <li class="head" aria-hidden="true"><span>${v.text("fields.column")}</span><span>${v.text("fields.role")}</span><span>${v.text("fields.label")}</span>@if(editable)<span>${v.text("fields.order")}</span>@endif</li>
    @for(var line : table.lines())@template.admin.table.line(v, line, editable, table.revision().entries().size())@endfor
  </ul>
  <section class="card" id="preview" aria-labelledby="preview-name" tabindex="0">
    <h2 id="preview-name" class="hint">${v.text("fields.preview")}</h2>
    @for(var fact : facts)@if(fact.isTitle())<p class="title" dir="auto">${Text.cut(String.join(" / ", fact.values()), 200)}</p>@endif@endfor
    @if(facts.isEmpty())<p class="hint">${v.text("fields.noRecord")}</p>@endif
    <dl class="pairs">
      @for(var fact : facts)
        @if(!fact.isTitle())<dt dir="auto">${v.say(fact.label())}</dt><dd dir="auto">${Text.cut(String.join(v.text("import.mark"), fact.values()), 240)}</dd>@endif
      @endfor
    </dl>
    @if(editable)<noscript><button name="action" value="preview">${v.text("fields.refresh")}</button></noscript>@endif
  </section>
</div>
