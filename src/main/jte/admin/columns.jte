@import org.baoku.profile.Column
@import org.baoku.web.admin.importing.ColumnsForm
@import org.baoku.model.DateOrder
@import java.util.Objects
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ColumnsForm page
!{var part = page.plan().part();}
!{var collection = page.collection();}
@template.admin.layout(v = v, title = v.say("對應欄位", "Match the columns"), tab = Route.IMPORT_FORM, content = @`
  @template.admin.part.steps(v, 2)
  <h1>${v.say("對應欄位", "Match the columns")}</h1>
  <p class="lead">${page.upload().label().fileName()} → ${collection.settings().title()} · ${v.say("對應與預設值會存為整個典藏的設定。", "Matches and defaults are saved for the whole collection.")}</p>
  @template.admin.part.problem(page.problem())
  @template.admin.part.reading(v, page)
  @if(page.matching().isPresent())
    !{var matching = page.matching().get();}
    <form id="columns" method="post" action="${v.link(Route.DRY_RUN, "import", page.upload().id(), "sheet", part.sheet(), "table", part.table(), "encoding", part.encoding())}">
      @template.admin.part.token(v)
      <ul class="rows matches">
        <li class="head" aria-hidden="true"><span>${v.say("欄位", "Field")}</span><span>${v.say("來源欄與範例值", "Heading, with a sample")}</span><span>${v.say("空白時的預設值", "Default where blank")}</span></li>
        @for(var column : collection.profile().columns())
          <li>
            <div>
              ${v.say(column.label())}
              @if(matching.requirements().requires(column))<span class="badge bad">${v.say("必填", "Required")}</span>@endif
              @if(page.suggestions().containsKey(column.name()))<span class="badge warn">${v.say("建議，請確認", "Suggested: check it")}</span>@endif
            </div>
            @template.admin.part.headings(v, "column:" + column.name(), v.say(column.label()), matching.headings(), page.chosen(column), !column.values().equals(Column.Values.ONE))
            @if(!column.equals(collection.profile().idColumn()))
              <input dir="auto" name="default:${column.name()}" value="${collection.intake().defaults().get(column.name())}" placeholder="${Objects.toString(column.defaultValue(), v.say("沒有預設值", "No default"))}" aria-label="${v.say("預設值：", "Default: ")}${v.say(column.label())}">
            @endif
          </li>
        @endfor
      </ul>
      <div class="card fields">
        <fieldset>
          <legend>${v.say("表格沒有識別碼時，用這些欄產生", "If the table has no ids, make them from")}</legend>
          @template.admin.part.headings(v, "key", v.say("產生識別碼的欄", "Heading of the key"), matching.headings(), page.key(), true)
        </fieldset>
        @if(v.archive().findCollection(collection.name()).isPresent())
          <fieldset>
            <legend>${v.say("已有的紀錄中，表格沒有的欄位", "In existing records, the fields that the table lacks")}</legend>
            <label class="choice"><input type="radio" name="lacking" value="keep" checked="${page.plan().merge()}"> ${v.say("保留原有的內容", "Keep their values")}</label>
            <label class="choice"><input type="radio" name="lacking" value="erase" checked="${!page.plan().merge()}"> ${v.say("清除", "Erase them")}</label>
          </fieldset>
        @endif
        <label>${v.say("03/04/1990 這類日期的順序", "Date order, as in 03/04/1990")}
          <select name="date-order">
            <option value="">${v.say("自動判斷", "Work it out")}</option>
            <option value="DMY" selected="${collection.intake().dateOrder() == DateOrder.DMY}">${v.say("日在前", "Day first")} (dmy)</option>
            <option value="MDY" selected="${collection.intake().dateOrder() == DateOrder.MDY}">${v.say("月在前", "Month first")} (mdy)</option>
          </select>
        </label>
      </div>
      <p class="actions savebar"><button class="primary">${v.say("試跑", "Start the dry run")}</button></p>
    </form>
  @endif
`)
