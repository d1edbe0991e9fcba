@import org.baoku.search.query.Clause
@import org.baoku.web.site.search.AdvancedForm
@import org.baoku.web.site.search.FieldMenu
@param org.baoku.web.site.page.Page page
@param AdvancedForm view
!{var collections = page.archive().collections();}
!{var kept = view.kept();}
@template.site.frame.layout(page = page, title = page.text("seek.advanced"), canonical = page.url("/search/advanced"), searchInHeader = false, content = @`
  @template.site.frame.heading(title = page.text("seek.advanced"), lead = page.text("seek.lead"))
  @template.site.list.problems(view.problems())
  <form class="advanced" role="search" action="${page.link("/search/advanced")}">
    <input type="hidden" name="go" value="1">
    <fieldset>
      <legend>${page.text("seek.words")}</legend>
      <div class="fields pairs">
        @for(var box : view.boxes())
          <label>${view.label(box.match())} <input name="${AdvancedForm.word(box.match())}" dir="auto" value="${box.words()}"></label>
        @endfor
      </div>
      <p class="note">${page.text("seek.wordsHint")}</p>
    </fieldset>
    <fieldset>
      <legend>${page.text("seek.fields")}</legend>
      @for(int number = 1; number <= view.lines().size(); number++)
        !{var line = view.lines().get(number - 1);}
        <div class="fields line">
          <select name="field${number}" aria-label="${page.text("seek.fieldOfLine", number)}">
            @for(var group : FieldMenu.of(page, line.field()))
              <optgroup label="${group.label()}">
                @for(var option : group.options())
                  <option value="${option.value()}" selected="${option.isChosen()}">${option.label()}</option>
                @endfor
              </optgroup>
            @endfor
          </select>
          <select name="match${number}" aria-label="${page.text("seek.matchOfLine", number)}">
            @for(var match : Clause.Match.values())
              <option value="${AdvancedForm.word(match)}" selected="${match == line.match()}">${view.label(match)}</option>
            @endfor
          </select>
          <input name="words${number}" dir="auto" value="${line.words()}" aria-label="${page.text("seek.wordsOfLine", number)}">
        </div>
      @endfor
    </fieldset>
    <fieldset>
      <legend>${page.text("site.dateRange")}</legend>
      <div class="fields pairs">@template.site.list.dates(page, view.others(), view.problems())</div>
      <p class="note">${page.text("seek.datesHint")}</p>
    </fieldset>
    @if(collections.size() > 1)
      <fieldset>
        <legend>${page.text("site.condition.collection")}</legend>
        <div class="ticks">
          @for(var collection : collections)
            <label><input type="checkbox" name="collection" value="${collection.name()}" checked="${view.others().all("collection").contains(collection.name())}"> <span dir="auto">@template.site.text.plain(collection.settings().title())</span></label>
          @endfor
        </div>
        <p class="note">${page.text("seek.collectionsHint")}</p>
      </fieldset>
    @endif
    @if(!kept.isEmpty())
      <fieldset>
        <legend>${page.text("seek.kept")}</legend>
        <div class="ticks">
          @for(var filter : kept)
            <label><input type="checkbox" name="${filter.parameter().name()}" value="${filter.parameter().value()}" checked> <span dir="auto"><small>${filter.shown().note()}</small> @template.site.text.words(filter.shown().words())</span></label>
          @endfor
        </div>
      </fieldset>
    @endif
    @template.site.list.hidden(view.others().keeping(each -> each.name().equals("view") || each.name().equals("size")))
    <div class="fields send">
      <label>${page.text("site.order")}
        <select name="sort">
          @for(var sort : view.sorts())
            <option value="${sort.value()}" selected="${sort.isChosen()}">${sort.label()}</option>
          @endfor
        </select>
      </label>
      <button>${page.text("site.search")}</button>
      <a href="${page.link("/search/advanced")}">${page.text("seek.clear")}</a>
    </div>
  </form>
`)
