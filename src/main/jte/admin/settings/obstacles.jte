@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@import java.util.List
@import org.baoku.export.Obstacle
@import org.baoku.web.admin.settings.DeliveryPage
@param Visit v
@param List<Obstacle> obstacles
<ul class="obstacles">
  @for(var obstacle : obstacles)
    <li>
      <p>${v.say(obstacle.what())}</p>
      <div class="actions">
        @for(var place : DeliveryPage.places(v, obstacle))
          @if(v.account().isAdmin() || place.route().openTo() != Route.OpenTo.ADMINS)
            <a href="${place.link()}">${place.label()}</a>
          @else
            <span class="hint">${v.text("delivery.askAdmin", place.label())}</span>
          @endif
        @endfor
      </div>
    </li>
  @endfor
</ul>
