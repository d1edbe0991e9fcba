@import org.baoku.imports.Harvests
@import org.baoku.web.admin.tables.HarvestPages
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param HarvestPages.Page page
!{var running = page.entries().stream().filter(Harvests.Entry::underWay).toList();}
@template.admin.layout(v = v, title = v.text("harvests.title"), tab = Route.IMPORT_FORM, content = @`
  <div class="narrow">
    <h1>${v.text("harvests.title")}</h1>
    <p class="lead">${v.text("harvests.lead")}</p>
    @template.admin.part.problem(page.problem())
    @if(!running.isEmpty() && v.route().equals(Route.HARVESTS))
      <div class="card stack" id="progress" role="status">
        @for(var entry : running)<p>${v.text("harvests.progress", entry.title(), entry.last().get().read())}</p>@endfor
        <progress aria-label="${v.text("harvests.underWay")}"></progress>
      </div>
      <noscript><meta http-equiv="refresh" content="2"></noscript>
    @endif
    <form id="harvest" class="card stack" method="post" action="${v.link(Route.SAVE_HARVEST)}">
      @template.admin.part.token(v)
      @if(page.repository().isEmpty())
        <label>${v.text("harvests.address")} <input type="url" name="url" value="${v.form().text("url")}" placeholder="https://example.org/oai" required></label>
        <p class="actions"><button class="primary" name="action" value="look">${v.text("import.goOn")}</button></p>
      @else
        !{var repository = page.repository().get();}
        !{var chosen = v.form().has("set") ? v.form().text("set") : repository.askedSet();}
        <input type="hidden" name="url" value="${repository.baseUrl()}">
        <p><strong><bdi>${repository.name()}</bdi></strong> <span class="hint">${repository.baseUrl()}</span></p>
        <div class="fields">
          <label>${v.text("harvests.set")}
            <select name="set">
              <option value="">${v.text("harvests.everything")}</option>
              @for(var set : repository.sets().entrySet())<option value="${set.getKey()}" selected="${set.getKey().equals(chosen)}">${set.getValue()}</option>@endfor
            </select>
          </label>
          <label>${v.text("import.itsName")} <input name="name" value="${v.form().text("name")}" placeholder="${v.text("harvests.itsOwnName")}"></label>
          @template.admin.table.every(v, v.form().text("every"))
        </div>
        <p class="actions"><button class="primary" name="action" value="start">${v.text("harvests.start")}</button> <a href="${v.link(Route.HARVESTS)}">${v.text("harvests.otherAddress")}</a></p>
        <p class="hint">${v.text("harvests.arePublic")}</p>
      @endif
    </form>
    @for(var entry : page.entries())@template.admin.table.harvest(v, entry)@endfor
  </div>
`)
