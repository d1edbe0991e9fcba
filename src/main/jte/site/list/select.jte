@param org.baoku.web.site.search.Listing listing
@param String name
@param String label
@param java.util.List<String> options
<label>${label}
  <select name="${name}">
    <option value="">${listing.page().text("site.all")}</option>
    @for(var option : options)
      <option dir="auto" value="${option}" selected="${listing.parameters().all(name).contains(option)}">${option}</option>
    @endfor
  </select>
</label>
