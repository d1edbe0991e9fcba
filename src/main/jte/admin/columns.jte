@import org.baoku.profile.Column
@import org.baoku.web.admin.importing.ColumnsForm
@import java.util.Objects
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ColumnsForm page
!{var part = page.plan().part();}
!{var collection = page.collection();}
@template.admin.layout(v = v, title = v.text("import.matchColumns"), tab = Route.IMPORT_FORM, content = @`
  @template.admin.part.steps(v, 2)
  <h1>${v.text("import.matchColumns")}</h1>
  <p class="lead">${page.upload().label().fileName()} → ${page.upload().title()} · ${v.text("import.matchesAndDefaultsAre")}</p>
  @template.admin.part.problem(page.problem())
  @template.admin.part.reading(v, page.upload(), part, page.sheets(), page.tables(), page.matching().isEmpty() || page.sheets().size() > 1 || page.tables().size() > 1)
  @if(page.matching().isPresent())
    !{var matching = page.matching().get();}
    <form id="columns" method="post" action="${v.link(Route.DRY_RUN, "import", page.upload().id(), "sheet", part.sheet(), "table", part.table(), "encoding", part.encoding())}">
      @template.admin.part.token(v)
      <ul class="rows matches">
        <li class="head" aria-hidden="true"><span>${v.text("import.field")}</span><span>${v.text("import.headingWithSample")}</span><span>${v.text("import.defaultWhereBlank")}</span></li>
        @for(var column : collection.profile().columns())
          <li>
            <div>
              ${v.say(column.label())}
              @if(matching.requirements().requires(column))<span class="badge bad">${v.text("import.required")}</span>@endif
              @if(page.suggestions().containsKey(column.name()))<span class="badge warn">${v.text("import.suggestedCheckIt")}</span>@endif
            </div>
            @template.admin.part.headings(v, "column:" + column.name(), v.say(column.label()), matching.headings(), page.chosen(column), !column.values().equals(Column.Values.ONE))
            @if(!column.equals(collection.profile().idColumn()))
              <input dir="auto" name="default:${column.name()}" value="${collection.intake().defaults().get(column.name())}" placeholder="${Objects.toString(column.defaultValue(), v.text("import.noDefault"))}" aria-label="${v.text("import.default")}${v.say(column.label())}">
            @endif
          </li>
        @endfor
      </ul>
      <div class="card fields">
        <fieldset>
          <legend>${v.text("import.ifTableHasNo")}</legend>
          @template.admin.part.headings(v, "key", v.text("import.headingOfKey"), matching.headings(), page.key(), true)
        </fieldset>
        @template.admin.table.options(v, page.upload(), page.plan().merge(), collection.intake().dateOrder())
      </div>
      <p class="actions savebar"><button class="primary">${v.text("import.startDryRun")}</button></p>
    </form>
  @endif
  @template.admin.table.upload(v, page.upload(), v.route().equals(Route.UPLOAD) && !page.problem().isEmpty())
`)
