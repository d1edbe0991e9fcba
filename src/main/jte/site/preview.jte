@param org.baoku.web.site.page.Page page
@param org.baoku.web.site.reconcile.Preview view
<!DOCTYPE html>
<html lang="${page.language().tag()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${view.name()}</title>
<link rel="stylesheet" href="${page.asset("site.css")}">
<link rel="stylesheet" href="${page.asset("preview.css")}">
</head>
<body>
<main>
  <h1 dir="auto"><a href="${view.href()}" target="_blank">@template.site.text.plain(view.name())</a></h1>
  <p class="meta">
    <span>${view.type()}</span>
    @if(!view.otherNames().isEmpty())<span dir="auto">${page.text("linked.alsoCalled", String.join(page.text("common.listMark"), view.otherNames()))}</span>@endif
    @for(var link : view.links())<a href="${link.href()}" target="_blank">${link.text()}</a>@endfor
  </p>
  <p dir="auto">@template.site.text.plain(view.description())</p>
</main>
</body>
</html>
