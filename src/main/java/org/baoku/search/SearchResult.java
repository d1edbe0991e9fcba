package org.baoku.search;

import java.util.List;
import java.util.Map;
import org.baoku.model.Internal;

/**
 * One page of results.
 *
 * @param total exact, however many there are
 * @param facets those that were asked for, counted over all the results: years and months in order of time, other
 *     values with the most used first
 * @param otherNames the names that the who's who added to the query
 * @param shortened whether the query was too long or too deeply nested to be read to its end
 * @param fields the profiles' own facets and paths that the results have, if they were asked for
 * @param starLimited whether a star in the query was ignored, or stood for more words than were looked for
 */
public record SearchResult(
        long total,
        List<Hit> hits,
        Map<Facet, List<Count>> facets,
        List<String> otherNames,
        boolean shortened,
        @Internal List<FieldCounts> fields,
        @Internal boolean starLimited) {
    public SearchResult(
            long total, List<Hit> hits, Map<Facet, List<Count>> facets, List<String> otherNames, boolean shortened) {
        this(total, hits, facets, otherNames, shortened, List.of(), false);
    }

    /** Empty if the facet was not asked for. */
    public List<Count> counts(Facet facet) {
        return facets.getOrDefault(facet, List.of());
    }
}
