@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.people.PersonView view
!{var entry = view.entry();}
@template.site.frame.layout(page = page, title = entry.title(), canonical = entry.publication().page(),
    head = @`@template.site.about.head(entry)`, content = @`
  @template.site.list.bar(page, entry.publication().key())
  <div class="columns">
    <article>
      <header class="heading ruled">
        @template.site.about.title(entry)
        <div class="dateline">@template.site.about.facts(view.vitals(), "byline")</div>
      </header>
      @template.site.about.pictures(entry)
      @template.site.about.passages(entry.main().passages())
      @if(!view.career().isEmpty())
        <section class="shelf">
          <h2 class="rule">${page.text("site.career")}</h2>
          <ol class="career">
            @for(var step : view.career())
              <li><span class="note">${step.period()}</span> <span dir="auto">@template.site.text.words(step.role())</span></li>
            @endfor
          </ol>
        </section>
      @endif
      @template.site.about.inside(entry)
      @template.site.about.parts(view.otherParts())
      @template.site.list.shelves(page, view.appearances())
      @template.site.about.related(entry)
    </article>
    @template.site.about.aside(entry, view.details())
  </div>
`)
