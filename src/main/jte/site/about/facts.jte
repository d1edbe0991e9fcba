@param java.util.List<org.baoku.web.site.record.Fact> facts
@param String look
@if(!facts.isEmpty())
  <dl class="${look}">
    @for(var fact : facts)
      !{boolean isPassage = fact.isPassage();}
      <div class="${isPassage ? "passage" : null}">
        <dt dir="auto">@template.site.text.plain(fact.label())</dt>
        @for(var value : fact.values())
          @if(isPassage)
            <dd>
              @for(var paragraph : value.words().paragraphs())
                <p dir="auto">@template.site.text.words(paragraph)</p>
              @endfor
            </dd>
          @else
            <dd dir="auto">@template.site.text.link(value)</dd>
          @endif
        @endfor
      </div>
    @endfor
  </dl>
@endif
