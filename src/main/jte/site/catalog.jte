@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.record.CatalogPreview view
!{var record = page.links().page(view.publication().key());}
@template.site.frame.layout(page = page, title = view.title(), canonical = view.publication().page(), content = @`
  @template.site.frame.heading(kicker = page.text("site.unionCataloguePreview"), title = view.title(),
      lead = page.text("site.thisRecordAsTaiwan"))
  <div class="columns">
    <dl class="sheet" lang="zh-Hant">
      @for(var field : view.entry().fields())
        <div>
          <dt>${field.element().chineseName()}</dt>
          @for(var line : field.lines())
            <dd dir="auto">@template.site.text.plain(line)</dd>
          @endfor
        </div>
      @endfor
      @if(!view.entry().paths().isEmpty())
        <div>
          <dt>分類路徑</dt>
          @for(var path : view.entry().paths())
            <dd dir="auto">${path}</dd>
          @endfor
        </div>
      @endif
      <div><dt>原始資料連結</dt><dd dir="auto">@template.site.text.link(view.source())</dd></div>
    </dl>
    <aside aria-label="${page.text("site.aboutThisRecord")}">
      @if(!view.pictures().isEmpty())
        <img class="icon" src="${view.pictures().getFirst().thumbnail()}" alt="${page.text("site.thumbnail")}">
      @endif
      @template.site.about.citation(page, view.publication())
      <p><a class="more" href="${record}?format=dac">DAC XML</a></p>
      <p><a class="more" href="${record}">${page.text("site.backToRecord")}</a></p>
    </aside>
  </div>
`)
