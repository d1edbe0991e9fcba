@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.own.About view
!{var title = page.text("frame.aboutTitle", page.archiveName());}
@template.site.frame.layout(page = page, title = page.text("frame.about"), canonical = page.url("/about"), content = @`
  @template.site.frame.heading(title = title)
  <div class="prose as-typed">
    @for(var paragraph : view.paragraphs())
      <p dir="auto">@for(var run : paragraph)@if(run.href() == null)@template.site.text.plain(run.text())@else<a href="${run.href()}">@template.site.text.plain(run.text())</a>@endif@endfor</p>
    @endfor
  </div>
`)
