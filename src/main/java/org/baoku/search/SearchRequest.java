package org.baoku.search;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.search.query.QueryParser;

/**
 * What to look for, and which part of the answer to give. Start from {@link #of}.
 *
 * @param text the query as it was typed; blank finds every record
 * @param filters a result meets all of them
 * @param limit may be 0, for the total and the facets alone
 * @param facets the facets to count, each with the most values to give
 * @param fieldValues the most values to give of each of the profiles' own facets; 0 counts none
 */
public record SearchRequest(
        String text,
        List<Filter> filters,
        Order order,
        int offset,
        int limit,
        Map<Facet, Integer> facets,
        @Internal int fieldValues) {
    /** Only this many results can be paged through. Totals and facets count them all. */
    public static final int DEEPEST = 10_000;

    /** How many characters of a query are read. */
    public static final int LONGEST_TEXT = QueryParser.LONGEST_TEXT;

    /** @throws Refusal if the page does not start within the first {@link #DEEPEST} results */
    public SearchRequest {
        if (offset < 0 || offset >= DEEPEST || limit < 0) {
            throw Refusal.of("search.tooDeep", DEEPEST);
        }
        limit = Math.min(limit, DEEPEST - offset);
        filters = List.copyOf(filters);
        facets = Map.copyOf(facets);
    }

    public SearchRequest(
            String text, List<Filter> filters, Order order, int offset, int limit, Map<Facet, Integer> facets) {
        this(text, filters, order, offset, limit, facets, 0);
    }

    /** The first 20 results by relevance, without facets. */
    public static SearchRequest of(String text) {
        return new SearchRequest(text, List.of(), Order.RELEVANCE, 0, 20, Map.of());
    }

    public static SearchRequest everything() {
        return of("");
    }

    public SearchRequest where(Filter filter) {
        var narrower = Stream.concat(filters.stream(), Stream.of(filter)).toList();
        return new SearchRequest(text, narrower, order, offset, limit, facets, fieldValues);
    }

    public SearchRequest orderedBy(Order order) {
        return new SearchRequest(text, filters, order, offset, limit, facets, fieldValues);
    }

    public SearchRequest page(int offset, int limit) {
        return new SearchRequest(text, filters, order, offset, limit, facets, fieldValues);
    }

    /** Also counts the fields that profiles make facets or paths of. */
    @Internal
    public SearchRequest countingFields(int mostValues) {
        return new SearchRequest(text, filters, order, offset, limit, facets, mostValues);
    }

    /** Also counts these facets, and gives at most so many of the most used values of each. */
    public SearchRequest counting(int mostValues, Facet... counted) {
        var more = new EnumMap<Facet, Integer>(Facet.class);
        more.putAll(facets);
        List.of(counted).forEach(facet -> more.put(facet, mostValues));
        return new SearchRequest(text, filters, order, offset, limit, more, fieldValues);
    }
}
