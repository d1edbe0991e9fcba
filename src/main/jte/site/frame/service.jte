@param org.baoku.web.site.page.Page page
@param String title
@param String text
@param java.util.List<String> paths
<section class="service">
  <h2>${title}</h2>
  <div>
    <p>${text}</p>
    <ul>
      @for(var path : paths)
        <li><a href="${page.link(path)}"><code>${path}</code></a></li>
      @endfor
    </ul>
  </div>
</section>
