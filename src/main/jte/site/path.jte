@import org.baoku.web.site.browse.Branch
@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.browse.PathView view
!{var levels = view.branch().levels();}
@template.site.frame.layout(page = page, title = view.branch().name(), content = @`
  <header class="heading">
    <p class="kicker">
      <a href="${page.link("/paths")}">${page.text("site.cataloguePaths")}</a>
      @for(int depth = 1; depth < levels.size(); depth++)
        › <a dir="auto" href="${page.link(Branch.pathOf(levels.subList(0, depth)))}">@template.site.text.plain(levels.get(depth - 1))</a>
      @endfor
    </p>
    <h1 dir="auto">@template.site.text.plain(view.branch().name())</h1>
  </header>
  @template.site.list.box(view.listing(), page.text("site.searchUnderThisPath"))
  @template.site.list.listing(listing = view.listing(), beside = @`
    @if(!view.branch().children().isEmpty())
      <h2>${page.text("site.narrowerPaths")}</h2>
      @template.site.list.branches(page, view.branch())
    @endif
  `)
`)
