@param org.baoku.web.site.page.Page page
@param String path
@param String label
<a href="${page.link(path)}" aria-current="${page.isUnder(path) ? "page" : null}">${label}</a>
