@param String label
@param java.util.List<org.baoku.web.site.search.Listing.Choice> choices
@if(!choices.isEmpty())
<ul class="choices" aria-label="${label}">
  @for(var choice : choices)
    <li><a href="${choice.href()}" rel="nofollow" aria-current="${choice.isCurrent() ? "true" : null}">${choice.label()}</a></li>
  @endfor
</ul>
@endif
