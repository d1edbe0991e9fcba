@param org.baoku.web.site.page.Page page
@param String citation
<h2>${page.text("site.cite")}</h2>
<p class="citation" id="citation">@template.site.text.plain(citation)</p>
<button class="quiet" id="copy" hidden aria-live="polite" data-done="${page.text("site.copied")}">${page.text("site.copyCitation")}</button>
<script type="module" src="${page.asset("copy.js")}"></script>
