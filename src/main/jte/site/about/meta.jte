@param org.baoku.web.site.record.RecordView view
@for(var tag : org.baoku.web.site.record.MetaTags.of(view))
@if(tag.isProperty())<meta property="${tag.name()}" content="${tag.content()}">@else<meta name="${tag.name()}" content="${tag.content()}">@endif
@endfor
