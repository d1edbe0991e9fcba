@import org.baoku.web.admin.overview.ChangePages
@import org.baoku.web.admin.gate.Route
@import org.baoku.ledger.Status
@import org.baoku.web.admin.records.VersionPages
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param VersionPages.Step step
@param VersionPages.Page page
!{var latest = page.record().version().number();}
!{var version = step.version();}
<section class="card">
  <div class="toolbar">
    <div>
      <h2>${v.time(step.change().time())} · ${step.change().note().author()} @template.admin.part.status(v, version)</h2>
      <a href="${v.link(Route.CHANGE, "number", version.change())}">#${version.change()} ${v.say(ChangePages.describe(step.change().note()))}</a>
    </div>
    @if(version.number() != latest && version.status() != Status.WITHDRAWN)
      <form method="post" action="${v.link(Route.RESTORE)}">
        @template.admin.part.token(v)
        <input type="hidden" name="version" value="${version.number()}">
        <input type="hidden" name="based-on" value="${latest}">
        <button>${v.text("records.restoreThisVersion")}</button>
      </form>
    @endif
  </div>
  @template.admin.part.findings(v, version.report().findings(), v.columnsOf(version.key()))
  @if(!step.differences().isEmpty())
    <dl class="pairs">
      @for(var difference : step.differences())
        <dt>${v.say(page.label(difference.heading()))}</dt>
        <dd dir="auto">
          @if(!difference.before().isEmpty())<del class="lines">${difference.before()}</del>@endif
          @if(version.previous() == 0)
            <span class="lines">${difference.after()}</span>
          @elseif(!difference.after().isEmpty())
            <ins class="lines">${difference.after()}</ins>
          @endif
        </dd>
      @endfor
    </dl>
  @endif
</section>
