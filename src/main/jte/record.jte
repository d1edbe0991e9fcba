@import org.baoku.format.Format
@import org.baoku.rdf.Terms
@param org.baoku.format.Publication publication
<!DOCTYPE html>
<html lang="zh-Hant">
<meta charset="utf-8">
<title>${publication.graph().text(Terms.TITLE).orElse(publication.key().id())}</title>
<h1>${publication.graph().text(Terms.TITLE).orElse(publication.key().id())}</h1>
@for(var text : publication.graph().texts(Terms.dc("description")))<p>${text}</p>@endfor
<ul>
@for(var format : Format.values())<li><a href="?format=${format.id()}">${format.label()}</a></li>@endfor
</ul>
</html>
