@param org.baoku.web.site.reader.Reader reader
!{var page = reader.page();}
!{var current = reader.current();}
<section id="reader" class="reader" aria-label="${page.text("site.pictureViewer")}" data-page="${current.number()}"
    data-dir="${reader.dir()}" data-query="${reader.query()}" data-search="${reader.searchService()}">
  @if(reader.lacksAskedPage())<p class="notice">${page.text("reader.noSuchPage", reader.pages().size())}</p>@endif
  @template.site.reader.top(reader)
  @template.site.reader.tools(reader)
  <p class="notice" role="alert" hidden data-picture="${page.text("reader.pictureFailed")}" data-marks="${page.text("reader.marksFailed")}"></p>
  <div class="reader-body">
    <div class="reader-stage" data-label="${page.text("reader.stage")}">
      <noscript><a href="${current.webCopy()}"><img src="${current.webCopy()}" alt="${current.label()}"></a></noscript>
    </div>
    @if(reader.hasText())@template.site.reader.text(current)@endif
  </div>
  <ol class="reader-strip" data-part="strip" dir="${reader.dir()}" aria-label="${page.text("reader.pages")}" hidden="${reader.pages().size() == 1}">
    @for(var one : reader.pages())
      <li>
        <a href="${reader.href(one)}" title="${one.label()}" aria-current="${one.number() == current.number() ? "page" : null}"
            data-image="${one.imageService()}" data-copy="${one.webCopy()}" data-hits="${one.hits().size()}"
            data-width="${one.shown().picture().width()}" data-height="${one.shown().picture().height()}">
          <img src="${one.thumbnail()}" alt="" loading="lazy">
          <span dir="auto">@template.site.text.plain(one.shortLabel())</span>
          @if(!one.hits().isEmpty())<mark dir="auto">${page.text("reader.hitsOnPage", one.hits().size())}</mark>@endif
        </a>
      </li>
    @endfor
  </ol>
  <p class="hint scripted"><span class="by-keys">${page.text("reader.keys")}</span><span class="by-touch">${page.text("reader.gestures")}</span></p>
</section>
