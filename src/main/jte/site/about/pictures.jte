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
        !{var number = pages.size() > 1 ? page.say("第 " + picture.number() + " 頁", "Page " + picture.number()) : "";}
        !{var caption = picture.equals(pages.getFirst()) ? scan.caption().text() : "";}
        <figure>
          <%-- Four or more stand side by side, each no wider than its thumbnail. --%>
          <a class="scan" href="${scan.largest(picture)}" title="${page.say("放大檢視", "Zoom in")}"><img src="${count > 3 ? scan.thumbnail(picture) : scan.webCopy(picture)}" width="${picture.width()}" height="${picture.height()}" loading="lazy" alt="${title} (${scan.file().name()}${number.isEmpty() ? "" : ", " + number})"></a>
          @if(!caption.isEmpty() || !number.isEmpty())<figcaption>@if(!caption.isEmpty())@template.site.text.words(scan.caption())@endif${caption.isEmpty() || number.isEmpty() ? "" : " · "}${number}</figcaption>@endif
        </figure>
      @endfor
    @endfor
  </div>
  <p class="hint">${page.say("點選圖像可放大檢視", "Select a picture to zoom in")}</p>
  <dialog id="viewer" aria-label="${page.say("圖像檢視", "Picture viewer")}">
    <div class="controls">
      <button data-action="previous" aria-label="${page.say("上一張", "Previous picture")}" hidden="${count == 1}">←</button>
      <button data-action="next" aria-label="${page.say("下一張", "Next picture")}" hidden="${count == 1}">→</button>
      <output></output>
      <button data-action="out" aria-label="${page.say("縮小", "Zoom out")}">−</button>
      <button data-action="in" aria-label="${page.say("放大", "Zoom in")}">+</button>
      <button data-action="turn" aria-label="${page.say("旋轉", "Rotate")}">↻</button>
      <button data-action="close" aria-label="${page.say("關閉", "Close")}" title="${page.say("關閉", "Close")}">✕</button>
    </div>
    <div class="stage"></div>
  </dialog>
@endif
