package org.baoku.web.site.page;

import java.util.List;
import org.baoku.search.SearchRequest;
import org.baoku.search.SearchResult;

/**
 * The first few records of a longer list.
 *
 * @param more the link to all of them
 */
public record Shelf(String title, List<Card> cards, long total, String more) {
    /** What a request finds, given the parameters that make the search page find the same. */
    public static Shelf of(Page page, String title, SearchRequest request, Parameters same) {
        SearchResult found = page.index().search(request);
        return new Shelf(title, Card.of(page, found.hits()), found.total(), page.link("/search") + same.query());
    }
}
