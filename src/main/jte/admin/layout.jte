@import gg.jte.Content
@import org.baoku.web.admin.gate.Route
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param String title
@param Route tab = null
@param boolean menus = true
@param Content content
<!DOCTYPE html>
<html lang="${v.language().tag()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · ${v.archive().settings().name()}</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="${v.link(Route.STYLE)}">
  <script defer src="${v.link(Route.SCRIPT)}"></script>
</head>
<body>
  <a class="skip" href="#main">${v.text("admin.skipToContent")}</a>
  @if(menus)@template.admin.part.masthead(v = v, tab = tab)@endif
  <main id="main">
    ${content}
  </main>
</body>
</html>
