@param org.baoku.web.site.page.Parameters kept
@for(var parameter : kept.list())
  <input type="hidden" name="${parameter.name()}" value="${parameter.value()}">
@endfor
