@param org.baoku.web.site.page.Page page
@param String citation
<h2>${page.say("引用", "Cite")}</h2>
<p class="citation" id="citation">@template.site.text.plain(citation)</p>
<button class="quiet" id="copy" hidden aria-live="polite" data-done="${page.say("已複製", "Copied")}">${page.say("複製引用", "Copy the citation")}</button>
<script type="module" src="${page.asset("copy.js")}"></script>
