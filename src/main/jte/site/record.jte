@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.record.RecordView view
@template.site.frame.layout(page = page, title = view.title(), canonical = view.publication().page(),
    head = @`@template.site.about.head(view)`, content = @`
  @template.site.list.bar(page, view.publication().key())
  <div class="columns">
    <article>
      <header class="heading ruled">
        @template.site.about.title(view)
        <div class="dateline">
          @if(view.date() != null)<p>@template.site.text.when(view.date())</p>@endif
          @template.site.about.facts(view.byline(), "byline")
        </div>
      </header>
      @template.site.about.pictures(view)
      @template.site.about.passages(view.main().passages())
      @if(view.isSheet())@template.site.about.facts(view.sheet(), "facts wide")@endif
      @template.site.about.inside(view)
      @template.site.about.parts(view.parts())
      @template.site.about.related(view)
    </article>
    @template.site.about.aside(view, view.isSheet() ? java.util.List.of() : view.details())
  </div>
`)
