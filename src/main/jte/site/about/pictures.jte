@param org.baoku.web.site.record.RecordView view
!{var page = view.page();}
!{var pictures = view.pictures();}
@if(!pictures.isEmpty())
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
  <p class="hint">${page.text("site.selectPictureToZoom")}</p>
  <dialog id="viewer" aria-label="${page.text("site.pictureViewer")}">
    <div class="controls">
      <button data-action="previous" aria-label="${page.text("site.previousPicture")}" hidden="${count == 1}">←</button>
      <button data-action="next" aria-label="${page.text("site.nextPicture")}" hidden="${count == 1}">→</button>
      <output></output>
      <button data-action="out" aria-label="${page.text("site.zoomOut")}">−</button>
      <button data-action="in" aria-label="${page.text("site.zoomInPictures")}">+</button>
      <button data-action="turn" aria-label="${page.text("site.rotate")}">↻</button>
      <button data-action="close" aria-label="${page.text("site.close")}" title="${page.text("site.close")}">✕</button>
    </div>
    <div class="stage"></div>
  </dialog>
@endif
