@import org.baoku.web.admin.importing.ImportPages
@import org.baoku.web.admin.gate.Route
@import org.baoku.imports.Section
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param ImportPages.Progress page
!{var standing = page.standing();}
!{var ending = standing.ending();}
!{var kept = standing.count(Section.KEPT);}
<form class="card stack" method="post" action="${v.link(Route.CONFIRM_IMPORT, "import", page.upload().id())}">
  @template.admin.part.token(v)
  <input type="hidden" name="run" value="${page.number()}">
  <dl class="figures">
    @for(var section : Section.values())
      @if(standing.count(section) > 0)<div><dt>${v.say(section.label())}</dt><dd class="${section == Section.HELD ? "bad" : null}">${v.count(standing.count(section))}</dd></div>@endif
    @endfor
  </dl>
  @if(!ending.detected().isEmpty())<p class="hint">${v.text("import.workedOut")}${String.join(v.text("import.mark"), ending.account().detected().stream().map(v::say).toList())}</p>@endif
  @if(!ending.unusedHeadings().isEmpty())<p class="hint">${v.text("import.unusedHeadingsKeptBut")}${String.join(", ", ending.unusedHeadings())}</p>@endif
  @if(ending.assumedMinguo() > 0)<p class="hint">${v.text("import.recordsWhoseShortYear")}${v.count(ending.assumedMinguo())}</p>@endif
  @if(ending.account().lacking() > 0)<p class="hint" id="lacking">${v.text("import.lacking", ending.account().lacking())} @if(page.upload().saved().isPresent())<a href="${v.link(Route.DELIVERY)}">${v.text("import.seeDelivery")}</a>@endif</p>@endif
  @template.admin.part.surprises(v, page)
  @if(kept > 0)
    <fieldset class="notice warn">
      <legend>${v.text("import.recordsEditedHereThat", v.count(kept))}</legend>
      <label class="choice"><input type="radio" name="edited" value="keep" checked> ${v.text("import.keepEdits")}</label>
      <label class="choice"><input type="radio" name="edited" value="overwrite"> ${v.text("import.overwriteThemWithTable")}</label>
    </fieldset>
  @endif
  <p class="actions">
    @if(standing.dry())
      <button class="primary" id="confirm">${v.text("import.importIt")}</button>
      <a class="button" href="${v.link(Route.COLUMNS, "import", page.upload().id())}">${v.text("import.changeColumns")}</a>
      <span class="hint">${v.text("import.nothingHasChangedYet")}</span>
    @else
      <a class="button primary" id="site" href="${v.services().links().collection(page.upload().label().collection())}">${v.text("import.seeSite")}</a>
      @if(kept > 0)<button>${v.text("import.importAgainWithThis")}</button>@endif
      @if(standing.count(Section.HELD) > 0)<a class="button" id="mend" href="${v.link(Route.HELD, "collection", page.upload().label().collection())}">${v.text("import.mendHeldRecords")}</a>@endif
      @if(ending.change() > 0)<a class="button" id="change" href="${v.link(Route.CHANGE, "number", ending.change())}">${v.text("import.change", ending.change())}</a>@endif
    @endif
  </p>
</form>
