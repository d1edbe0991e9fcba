@param org.baoku.web.site.page.Page page
@param org.baoku.format.Publication publication
!{var citations = org.baoku.web.site.record.Citations.of(page, publication);}
<section class="cite">
  <h2>${page.text("site.cite")}</h2>
  <div class="styles" role="radiogroup" aria-label="${page.text("cite.style")}">
    @for(var style : citations.styles())
      <label><input type="radio" name="style" value="${style.id()}" checked="${style == citations.usual()}">${page.text("cite.style." + style.id())}</label>
    @endfor
  </div>
  @for(var style : citations.styles())
    <p class="citation" id="${style == citations.usual() ? "citation" : null}" data-style="${style.id()}">@for(var run : citations.in(style).runs())@if(run.italic())<i>@template.site.text.plain(run.text())</i>@else@template.site.text.plain(run.text())@endif@endfor</p>
  @endfor
  <button class="quiet" id="copy" hidden aria-live="polite" data-done="${page.text("site.copied")}">${page.text("site.copyCitation")}</button>
  <script type="module" src="${page.asset("copy.js")}"></script>
</section>
