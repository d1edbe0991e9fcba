@param org.baoku.web.site.search.Listing listing
!{var page = listing.page();}
<label>${page.text("site.condition.from")} <input name="from" size="8" placeholder="1960" value="${listing.parameters().first("from").orElse("")}"></label>
<label>${page.text("site.condition.until")} <input name="until" size="8" placeholder="1969-08-25" value="${listing.parameters().first("until").orElse("")}"></label>
