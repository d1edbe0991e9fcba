@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import java.util.List
@import org.baoku.export.Obstacle
@import org.baoku.export.Readiness
@param Visit v
@param Readiness page
!{var obstacles = page.obstacles();}
!{var isOne = !v.parameter("collection").isEmpty();}
!{var remapping = obstacles.stream().anyMatch(it -> it.kind() == Obstacle.Kind.REMAP);}
@template.admin.layout(v = v, title = v.text("delivery.title"), tab = Route.DELIVERY, content = @`
  <div class="narrow">
    <h1>${v.text("delivery.title")}</h1>
    <p class="lead">${v.text("delivery.lead")} @if(isOne)<a href="${v.link(Route.DELIVERY)}">${v.text("delivery.allCollections")}</a>@endif</p>
    <div id="${remapping ? "progress" : null}">
      @if(page.isReady())
        <p class="notice good" id="ready">${v.text("delivery.ready", page.published())}</p>
      @elseif(!obstacles.isEmpty())
        <p class="notice warn" id="not-ready">${v.text("delivery.notReady", obstacles.size())}</p>
      @endif
      @if(page.address().isPresent())
        <section class="card">
          <h2>${v.text("settings.archive")}</h2>
          @template.admin.settings.obstacles(v, List.of(page.address().get()))
        </section>
      @endif
      @for(var part : page.parts())
        <section class="card">
          <div class="toolbar">
            <h2 dir="auto">
              @if(isOne)${part.collection().settings().title()}@else<a href="${v.link(Route.DELIVERY, "collection", part.collection().name())}">${part.collection().settings().title()}</a>@endif
            </h2>
            <span class="badge${part.obstacles().isEmpty() && part.published() > 0 ? " good" : ""}">${part.obstacles().isEmpty() && part.published() > 0 ? v.text("delivery.complete", part.published()) : v.text("delivery.published", part.published())}</span>
          </div>
          @if(!part.obstacles().isEmpty())@template.admin.settings.obstacles(v, part.obstacles())@endif
        </section>
      @endfor
    </div>
    @if(page.published() == 0)
      <p class="empty">${v.text("delivery.nothing")} <a href="${v.link(Route.IMPORT_FORM)}">${v.text("delivery.import")}</a></p>
    @else
      <form class="card stack" id="zip" action="${v.link(Route.CATALOGUE_ZIP)}">
        <h2>${v.text("delivery.downloadZip")}</h2>
        <p class="hint">${v.text("delivery.xmlFileForEach")}</p>
        @if(isOne)@for(var part : page.parts())<input type="hidden" name="collection" value="${part.collection().name()}">@endfor@endif
        <div class="fields">@template.admin.settings.zipOptions(v)</div>
        @if(!page.isReady())<label class="choice"><input type="checkbox" name="anyway" value="1" required> ${v.text("delivery.anyway")}</label>@endif
        <p class="actions"><button class="${page.isReady() ? "primary" : null}">${v.text("delivery.downloadZip")}</button></p>
      </form>
      <p><a href="${v.link(Route.EDM)}">${v.text("edm.link")}</a></p>
    @endif
  </div>
`)
