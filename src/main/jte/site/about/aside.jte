@param org.baoku.web.site.record.RecordView view
@param java.util.List<org.baoku.web.site.record.Fact> details
!{var page = view.page();}
<aside aria-label="${page.text("site.aboutThisRecord")}">
  @if(!details.isEmpty())
    <h2>${page.text("site.details")}</h2>
    @template.site.about.facts(details, "facts")
  @endif
  @if(!view.files().isEmpty())
    <h2>${page.text("site.originalFiles")}</h2>
    <ul class="counts">
      @for(var scan : view.files())
        <li><a dir="auto" href="${scan.href()}">${scan.file().name()}</a> <small class="note">${scan.size()}</small></li>
      @endfor
    </ul>
  @endif
  @template.site.about.citation(page, view.publication())
  <details class="formats">
    <summary>${page.text("site.downloadInOtherFormats")}</summary>
    @template.site.text.links(view.formats(), "tags")
  </details>
  @if(view.catalogPreview() != null)
    <p><a class="more" href="${view.catalogPreview()}">${page.text("site.unionCataloguePreview")}</a></p>
  @endif
  @template.site.suggest.link(page, view.publication().key())
</aside>
