@param org.baoku.web.site.page.Page page
@param java.util.List<org.baoku.web.site.page.Shelf> shelves
@for(var shelf : shelves)
  <section class="shelf">
    <h2 class="rule">${shelf.title()} <small class="note">${page.records(shelf.total())}</small></h2>
    @template.site.list.cards(shelf.cards())
    @if(shelf.total() > shelf.cards().size())
      <p><a class="more" href="${shelf.more()}">${page.text("site.seeThemAll")}</a></p>
    @endif
  </section>
@endfor
