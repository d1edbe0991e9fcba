@param java.util.List<org.baoku.web.site.page.Link> links
@param String look
@param String current = ""
<ul class="${look}">
  @for(var link : links)
    <li aria-current="${current.equals(link.href()) ? "page" : null}">@template.site.text.link(link, "auto")</li>
  @endfor
</ul>
