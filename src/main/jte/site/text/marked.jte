@param java.util.List<org.baoku.search.Span> spans
@for(var span : spans)@if(span.isMatch())<mark>@template.site.text.plain(span.text())</mark>@else@template.site.text.plain(span.text())@endif@endfor