@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.record.CatalogPreview view
!{var record = page.links().page(view.publication().key());}
@template.site.frame.layout(page = page, title = view.title(), canonical = view.publication().page(), content = @`
  @template.site.frame.heading(kicker = page.say("聯合目錄預覽", "Union catalogue preview"), title = view.title(),
      lead = page.say("這筆紀錄送交數位典藏聯合目錄後的樣子。", "This record as Taiwan's union catalogue of digital archives takes it."))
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
    <aside aria-label="${page.say("關於這筆紀錄", "About this record")}">
      @if(!view.pictures().isEmpty())
        <img class="icon" src="${view.pictures().getFirst().thumbnail()}" alt="${page.say("縮圖", "Thumbnail")}">
      @endif
      @template.site.about.citation(page, view.citation())
      <p><a class="more" href="${record}?format=dac">DAC XML</a></p>
      <p><a class="more" href="${record}">${page.say("回到這筆紀錄", "Back to the record")}</a></p>
    </aside>
  </div>
`)
