@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param org.baoku.web.admin.settings.EdmPage page
@template.admin.layout(v = v, title = v.text("edm.title"), tab = Route.DELIVERY, content = @`
  <div class="narrow">
    <h1>${v.text("edm.title")}</h1>
    <p class="lead">${v.text("edm.lead", v.archive().settings().baseUrl() + "/oai")} @if(!v.parameter("collection").isEmpty())<a href="${v.link(Route.EDM)}">${v.text("delivery.allCollections")}</a>@endif</p>
    @for(var part : page.parts())
      !{var gaps = part.gaps();}
      !{var name = gaps.collection().name();}
      <section class="card stack">
        <div class="toolbar">
          <h2 dir="auto">${gaps.collection().settings().title()}</h2>
          @if(!part.behind())<span class="badge${gaps.records() == 0 && part.published() > 0 ? " good" : ""}">${v.text("edm.taken", part.published() - gaps.records(), part.published())}</span>@endif
        </div>
        @if(part.behind())
          <p class="notice">${v.text("edm.updating")}</p>
        @elseif(gaps.records() > 0)
          @for(var count : gaps.counts().entrySet())
            <p><strong>${v.text("edm.leftOut", count.getKey().cause(), count.getValue())}</strong><br>${v.say(count.getKey().remedy())}</p>
          @endfor
          <p class="actions">
            @if(v.account().isAdmin())<a class="button" href="${v.link(Route.COLLECTION_SETTINGS, "collection", name)}#rights-statement">${v.text("edm.toSettings")}</a>@else${v.text("delivery.askAdmin", v.text("edm.toSettings"))}@endif
            @if(page.parts().size() > 1)<a class="button" href="${v.link(Route.EDM, "collection", name)}">${v.text("edm.seeRecords")}</a>@endif
          </p>
        @endif
      </section>
    @endfor
    @if(!page.lines().isEmpty())
      <ul class="rows" id="left-out">
        @for(var line : page.lines())
          <li>
            <div>
              <a dir="auto" href="${v.linkTo(Route.RECORD_FORM, line.entry().key())}">${line.title()}</a> <span class="id">${line.entry().key().id()}</span>
              <p class="hint">${v.text("edm.why", line.entry().causes())} @if(!line.rights().isEmpty())${v.text("edm.typedRights", String.join(v.text("common.listMark"), line.rights()))}@endif</p>
            </div>
          </li>
        @endfor
      </ul>
      @template.admin.part.pager(v, page.next())
    @endif
  </div>
`)
