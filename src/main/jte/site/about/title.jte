@param org.baoku.web.site.record.RecordView view
!{var collection = view.publication().collection();}
<p class="kicker"><a dir="auto" href="${view.page().links().collection(collection.name())}">@template.site.text.plain(collection.settings().title())</a> · ${view.kind()}</p>
<h1 dir="auto" class="${view.main().title().text().length() > 40 ? "long" : null}">@template.site.text.words(view.main().title())</h1>
@for(var subtitle : view.main().subtitles())
  <p class="subtitle" dir="auto">@template.site.text.words(subtitle)</p>
@endfor
