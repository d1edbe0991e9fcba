@param java.util.List<org.baoku.web.site.record.Fact> facts
@param String look
@if(!facts.isEmpty())
  <dl class="${look}">
    @for(var fact : facts)
      <div>
        <dt>${fact.label()}</dt>
        @for(var value : fact.values())
          <dd>@template.site.text.link(value)</dd>
        @endfor
      </div>
    @endfor
  </dl>
@endif
