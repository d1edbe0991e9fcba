@param org.baoku.web.site.search.Listing listing
!{var page = listing.page();}
<label>${page.say("起", "From")} <input name="from" size="8" placeholder="1960" value="${listing.parameters().first("from").orElse("")}"></label>
<label>${page.say("迄", "Until")} <input name="until" size="8" placeholder="1969-08-25" value="${listing.parameters().first("until").orElse("")}"></label>
