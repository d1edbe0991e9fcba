@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.people.SubjectEntry entry
<div class="heading">
  @for(var paragraph : entry.note())<p dir="auto">@template.site.text.words(paragraph)</p>@endfor
  <p class="meta">
    @if(!entry.otherNames().isEmpty())<span dir="auto">${page.text("linked.alsoCalled", String.join(page.text("common.listMark"), entry.otherNames()))}</span>@endif
    @for(var link : entry.links())<a href="${link.href()}">${link.text()}</a>@endfor
    <a href="${entry.href()}">${page.text("linked.entry")}</a>
  </p>
</div>
