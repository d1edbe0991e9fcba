@param java.util.List<org.baoku.web.site.page.Link> links
@param String look
<ul class="${look}">
  @for(var link : links)
    <li>@template.site.text.link(link)</li>
  @endfor
</ul>
