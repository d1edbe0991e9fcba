@param org.baoku.web.site.reader.ReaderPage current
!{var page = current.page();}
!{var lines = current.lines();}
<section class="reader-text" data-part="text" data-page="${current.number()}" aria-label="${page.text("reader.textOfPage")}">
  <header>
    <h2>${page.text("reader.textOfPage")}</h2>
    @if(!lines.isEmpty())
      <button type="button" class="scripted" data-action="copy" aria-live="polite" data-done="${page.text("site.copied")}">${page.text("reader.copyText")}</button>
      <p class="note">${current.origin()}</p>
    @endif
  </header>
  @if(lines.isEmpty())
    <p class="note">${page.text("reader.noText")}</p>
  @else
    <div class="lines" tabindex="0" role="group" aria-label="${current.label()}">
      @for(var line : lines)
        <div dir="auto" data-box="${line.box()}">@for(var piece : line.pieces())@if(piece.hits().isEmpty())@template.site.text.plain(piece.text())@else<mark data-hits="${piece.hits()}">@template.site.text.plain(piece.text())</mark>@endif@endfor</div>
      @endfor
    </div>
  @endif
  @template.site.suggest.textLink(page, current.shown())
</section>
