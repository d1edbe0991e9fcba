@import org.baoku.web.site.reader.Reader
@param org.baoku.web.site.record.RecordView view
!{var page = view.page();}
!{var pictures = view.pictures();}
!{var reader = Reader.of(page, view.publication());}
@if(reader.isPresent() || !pictures.isEmpty())
  <link rel="stylesheet" href="${page.asset("reader.css")}">
  <script defer src="${page.asset("openseadragon.js")}"></script>
  <script type="module" src="${page.asset("viewer.js")}"></script>
@endif
@if(reader.isPresent())
  @template.site.reader.reader(reader.get())
@elseif(!pictures.isEmpty())
  !{var title = view.title();}
  !{var count = pictures.stream().mapToInt(scan -> scan.file().pages().size()).sum();}
  <div class="${count > 1 ? "scans several" : "scans"}">
    @for(var scan : pictures)
      !{var pages = scan.file().pages();}
      @for(var picture : pages)
        !{var number = pages.size() > 1 ? page.text("site.pageNumber", picture.number()) : "";}
        !{var caption = picture.equals(pages.getFirst()) ? scan.caption().text() : "";}
        <figure>
          <%-- Four or more stand side by side, each no wider than its thumbnail. --%>
          <a class="scan" href="${scan.largest(picture)}" title="${page.text("site.zoomIn")}"><img src="${count > 3 ? scan.thumbnail(picture) : scan.webCopy(picture)}" width="${picture.width()}" height="${picture.height()}" loading="lazy" alt="${title} (${scan.file().name()}${number.isEmpty() ? "" : ", " + number})"></a>
          @if(!caption.isEmpty() || !number.isEmpty())<figcaption>@if(!caption.isEmpty())@template.site.text.words(scan.caption())@endif${caption.isEmpty() || number.isEmpty() ? "" : " · "}${number}</figcaption>@endif
        </figure>
      @endfor
    @endfor
  </div>
  !{var withText = Reader.firstWithText(page, view.publication());}
  <p class="hint">${page.text("site.selectPictureToZoom")}@if(withText.isPresent()) · <a href="?page=${withText.get()}">${page.text("reader.readText")}</a>@endif</p>
@endif
