@param org.baoku.web.site.record.RecordView view
@param java.util.List<org.baoku.web.site.record.Fact> details
!{var page = view.page();}
<aside aria-label="${page.say("關於這筆紀錄", "About this record")}">
  @if(!details.isEmpty())
    <h2>${page.say("著錄", "Details")}</h2>
    @template.site.about.facts(details, "facts")
  @endif
  @if(!view.files().isEmpty())
    <h2>${page.say("原始檔案", "Original files")}</h2>
    <ul class="counts">
      @for(var scan : view.files())
        <li><a dir="auto" href="${scan.href()}">${scan.file().name()}</a> <small class="note">${scan.size()}</small></li>
      @endfor
    </ul>
  @endif
  @template.site.about.citation(page, view.citation())
  <details class="formats">
    <summary>${page.say("下載其他格式", "Download in other formats")}</summary>
    @template.site.text.links(view.formats(), "tags")
  </details>
  @if(view.catalogPreview() != null)
    <p><a class="more" href="${view.catalogPreview()}">${page.say("聯合目錄預覽", "Union catalogue preview")}</a></p>
  @endif
</aside>
