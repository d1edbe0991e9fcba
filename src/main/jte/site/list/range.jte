@param org.baoku.web.site.search.Listing listing
@template.site.list.dates(listing.page(), listing.parameters(), listing.dateProblems())
