@import gg.jte.Content
@import org.baoku.web.site.own.Branding
@import org.baoku.web.site.page.Page
@param Page page
@param String title = ""
@param String canonical = ""
@param boolean searchInHeader = true
@param Content head = null
@param Content content
!{var menu = org.baoku.web.site.page.Menu.of(page);}
!{var hasLogo = new Branding(page.archive()).logo().isPresent();}
<!DOCTYPE html>
<html lang="${page.language().tag()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title.isEmpty() ? "" : title + " · "}${page.archiveName()}</title>
<link rel="icon" href="${hasLogo ? page.link(Branding.LOGO) : page.asset("icon.svg")}">
<link rel="search" type="application/opensearchdescription+xml" title="${page.archiveName()}" href="${page.link("/opensearch.xml")}">
@if(!canonical.isEmpty())
<link rel="canonical" href="${canonical}">
@endif
${head}
<link rel="stylesheet" href="${page.asset("site.css")}">
<link rel="stylesheet" href="${page.asset("lists.css")}">
@if(page.archive().settings().appearance().colour() != null)
<link rel="stylesheet" href="${page.link(Branding.STYLE)}">
@endif
</head>
<body>
<a class="skip" href="#main">${page.text("frame.skipToContent")}</a>
@template.site.frame.header(page = page, menu = menu, hasLogo = hasLogo, withSearch = searchInHeader)
<main id="main" class="wrap">
${content}
</main>
@template.site.frame.footer(page, menu)
</body>
</html>
