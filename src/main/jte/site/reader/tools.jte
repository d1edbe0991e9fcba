@param org.baoku.web.site.reader.Reader reader
!{var page = reader.page();}
!{var current = reader.current();}
<div class="reader-tools">
  <div class="reader-pager" dir="${reader.dir()}">
    @template.site.reader.turn(reader.previous(), "prev")
    <span class="place" dir="ltr" aria-live="polite">${current.number()} / ${reader.pages().size()}</span>
    @template.site.reader.turn(reader.next(), "next")
  </div>
  <span class="reader-label" data-part="label" dir="auto"><b>@template.site.text.plain(reader.title())</b> @template.site.text.plain(current.label())</span>
  <div class="scripted zooming">
    @template.site.reader.button("out", page.text("site.zoomOut"), "M5 12h14")
    @template.site.reader.button("in", page.text("site.zoomInPictures"), "M5 12h14M12 5v14")
    @template.site.reader.button("fit", page.text("reader.fit"), "M7 5h10v14H7zM3 8v8M21 8v8")
    @template.site.reader.button("rotate", page.text("site.rotate"), "M19 12a7 7 0 11-2.3-5.2L19 9M19 4v5h-5")
  </div>
  <div class="scripted">
    @if(reader.hasText())@template.site.reader.button("text", page.text("reader.showText"), "M5 6h14M5 10h14M5 14h14M5 18h8")@endif
    @template.site.reader.button("link", page.text("reader.link"), "M10 14a4 4 0 005.7 0l3-3a4 4 0 00-5.7-5.7l-1 1M14 10a4 4 0 00-5.7 0l-3 3a4 4 0 005.7 5.7l1-1")
  </div>
  <details class="reader-downloads">
    <summary title="${page.text("reader.download")}" aria-label="${page.text("reader.download")}">@template.site.reader.icon("M12 4v11M7 10l5 5 5-5M5 19h14")</summary>
    <ul data-part="downloads">
      @for(var download : current.downloads())
        <li><a href="${download.href()}" download="${download.note()}">@template.site.text.plain(download.text())</a></li>
      @endfor
      <li><a href="${reader.manifest()}">${page.text("reader.manifest")}</a></li>
    </ul>
  </details>
  <div class="scripted leaving">
    @template.site.reader.button("full", page.text("reader.fullScreen"), "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5")
    @template.site.reader.button("close", page.text("site.close"), "M6 6l12 12M18 6L6 18")
  </div>
  <label class="reader-link" hidden data-copied="${page.text("reader.linkCopied")}" data-shown="${page.text("reader.link")}"><span role="status"></span> <input readonly aria-label="${page.text("reader.link")}"></label>
</div>
