@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.browse.Branch branch
!{var children = branch.children();}
@if(!children.isEmpty())
  <ul class="${children.size() > 12 ? "branches many" : "branches"}">
    @for(var child : children)
      <li>
        <a dir="auto" href="${page.link(child.path())}">@template.site.text.plain(child.name())</a> <small class="note">${page.number(child.records())}</small>
        @template.site.list.branches(page, child)
      </li>
    @endfor
  </ul>
@endif
