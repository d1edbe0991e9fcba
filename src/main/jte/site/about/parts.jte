@param java.util.List<org.baoku.web.site.record.Description> parts
@for(var part : parts)
  <section class="part" id="${part.anchor()}">
    <h2 dir="auto">@template.site.text.words(part.title())</h2>
    @for(var subtitle : part.subtitles())
      <p class="subtitle" dir="auto">@template.site.text.words(subtitle)</p>
    @endfor
    @template.site.about.passages(part.passages())
    @template.site.about.facts(part.facts(), "byline")
  </section>
@endfor
