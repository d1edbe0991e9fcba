@param org.baoku.web.site.record.RecordView view
!{var page = view.page();}
!{var pictures = view.pictures();}
@if(!pictures.isEmpty())
  <div class="${pictures.size() > 1 ? "scans several" : "scans"}">
    @for(var scan : pictures)
      <figure>
        <a class="scan" href="${scan.largest()}" title="${page.say("放大檢視", "Zoom in")}"><img src="${scan.webCopy()}" width="${scan.file().width()}" height="${scan.file().height()}" loading="lazy" alt="${view.title()} (${scan.file().name()})"></a>
        @if(!scan.caption().text().isEmpty())<figcaption>@template.site.text.words(scan.caption())</figcaption>@endif
      </figure>
    @endfor
  </div>
  <p class="hint">${page.say("點選圖像可放大檢視", "Select a picture to zoom in")}</p>
  <dialog id="viewer" aria-label="${page.say("圖像檢視", "Picture viewer")}">
    <div class="controls">
      <button data-action="previous" aria-label="${page.say("上一張", "Previous picture")}" hidden="${pictures.size() == 1}">←</button>
      <button data-action="next" aria-label="${page.say("下一張", "Next picture")}" hidden="${pictures.size() == 1}">→</button>
      <output></output>
      <button data-action="out" aria-label="${page.say("縮小", "Zoom out")}">−</button>
      <button data-action="in" aria-label="${page.say("放大", "Zoom in")}">+</button>
      <button data-action="turn" aria-label="${page.say("旋轉", "Rotate")}">↻</button>
      <button data-action="close">${page.say("關閉", "Close")}</button>
    </div>
    <div class="stage"></div>
  </dialog>
@endif
