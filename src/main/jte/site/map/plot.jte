@import org.baoku.web.site.map.Plot
@param org.baoku.web.site.page.Page page
@param Plot plot
!{var scale = plot.scale();}
<svg class="drawn" viewBox="0 0 ${Plot.SIDE} ${Plot.SIDE}">
  <g aria-hidden="true">
    <path class="land" d="${plot.land()}"></path>
    @for(var line : plot.meridians())<path class="graticule" d="M${line.at()} 0v${Plot.SIDE}"></path><text x="${line.at() + 4}" y="18">${line.label()}</text>@endfor
    @for(var line : plot.parallels())<path class="graticule" d="M0 ${line.at()}h${Plot.SIDE}"></path>@if(line.at() > 45)<text x="${Plot.SIDE - 4}" y="${line.at() - 5}" text-anchor="end">${line.label()}</text>@endif@endfor
    <path class="scale" d="M12 ${Plot.SIDE - 20}v8h${scale.at()}v-8"></path><text x="18" y="${Plot.SIDE - 20}">${scale.label()}</text>
    @if(plot.pin().isPresent())<circle class="pin" cx="${plot.pin().get().x()}" cy="${plot.pin().get().y()}" r="27"></circle>@endif
  </g>
  @for(var marker : plot.markers())
    <a class="marker" rel="nofollow" href="${marker.href()}"><title>${marker.label()}</title><circle cx="${marker.x()}" cy="${marker.y()}" r="${marker.records() == 1 ? 10 : 21}"></circle>@if(marker.records() > 1)<text class="${marker.records() > 9999 ? "long" : null}" x="${marker.x()}" y="${marker.y()}">${marker.records()}</text>@endif</a>
  @endfor
</svg>
