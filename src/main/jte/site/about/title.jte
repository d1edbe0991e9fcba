@param org.baoku.web.site.record.RecordView view
!{var collection = view.publication().collection();}
<p class="kicker"><a href="${view.page().links().collection(collection.name())}">@template.site.text.plain(collection.settings().title())</a> · ${view.kind()}</p>
<h1>@template.site.text.words(view.main().title())</h1>
@for(var subtitle : view.main().subtitles())
  <p class="subtitle">@template.site.text.words(subtitle)</p>
@endfor
