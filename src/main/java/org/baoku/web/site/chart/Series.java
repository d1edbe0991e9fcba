package org.baoku.web.site.chart;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.baoku.model.Internal;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.search.SearchIndex;
import org.baoku.search.SearchRequest;
import org.baoku.search.SearchResult;

/**
 * One query's records by year.
 *
 * @param number its place among the queries, from 0, which decides its colour, dashes and shape
 * @param query blank for all records
 * @param years only those that have any
 * @param total with the undated
 */
@Internal
public record Series(
        int number,
        String query,
        NavigableMap<Integer, Integer> years,
        long total,
        List<String> otherNames,
        boolean shortened,
        boolean starLimited) {

    static Series count(SearchIndex index, int number, String query, List<Filter> filters) {
        SearchResult result = index.search(SearchRequest.of(query)
                .where(new Filter.AllOf(filters))
                .page(0, 0)
                .counting(Integer.MAX_VALUE, Facet.YEAR));
        var years = new TreeMap<Integer, Integer>();
        result.counts(Facet.YEAR).forEach(count -> years.put(Integer.valueOf(count.value()), count.records()));
        return new Series(
                number, query, years, result.total(), result.otherNames(), result.shortened(), result.starLimited());
    }

    public int in(int year) {
        return years.getOrDefault(year, 0);
    }

    public long undated() {
        return total - years.values().stream().mapToLong(Integer::longValue).sum();
    }
}
