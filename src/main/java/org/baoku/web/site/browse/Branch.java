package org.baoku.web.site.browse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.model.NaturalOrder;
import org.baoku.rdf.Iris;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.search.SearchRequest;
import org.baoku.search.SearchResult;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.search.Histogram;
import org.jspecify.annotations.Nullable;

/**
 * A place in the tree of the union catalogue's paths.
 *
 * @param filings all that is filed at it or below it
 */
public record Branch(List<String> levels, List<Filing> filings) {
    /** The records that one path holds from one collection: all of them, or those of one year. */
    public record Filing(List<String> levels, Holding holding) {}

    public record Holding(String collection, @Nullable String year, long records) {
        Filter filter() {
            Filter inCollection = Filter.is(Facet.COLLECTION, collection);
            return year == null ? inCollection : new Filter.AllOf(List.of(inCollection, Filter.is(Facet.YEAR, year)));
        }
    }

    static Branch root(Page page) {
        return new Branch(
                List.of(),
                page.archive().catalogued().stream()
                        .flatMap(each -> filings(page, each))
                        .toList());
    }

    /** Empty if nothing is filed there. */
    Optional<Branch> below(List<String> path) {
        return path.isEmpty()
                ? Optional.of(this)
                : children().stream()
                        .filter(child -> child.name().equals(path.getFirst()))
                        .findFirst()
                        .flatMap(child -> child.below(path.subList(1, path.size())));
    }

    public String name() {
        return levels.getLast();
    }

    public String path() {
        return pathOf(levels);
    }

    public static String pathOf(List<String> levels) {
        return "/paths"
                + levels.stream().map(level -> "/" + Iris.segment(level)).collect(Collectors.joining());
    }

    /** In the order of the settings, but years and other numbers by their value. */
    public List<Branch> children() {
        int depth = levels.size();
        var byLevels = filings.stream()
                .filter(filing -> filing.levels.size() > depth)
                .collect(Collectors.groupingBy(
                        filing -> filing.levels.subList(0, depth + 1), LinkedHashMap::new, Collectors.toList()));
        var children = new ArrayList<Branch>();
        byLevels.forEach((path, below) -> children.add(new Branch(path, below)));
        if (children.stream().allMatch(child -> child.name().matches("\\d+.*"))) {
            children.sort(Comparator.comparing(Branch::name, NaturalOrder.TEXT));
        }
        return children;
    }

    public long records() {
        return holdings().mapToLong(Holding::records).sum();
    }

    Filter filter() {
        return new Filter.AnyOf(holdings().map(Holding::filter).toList());
    }

    /** Each record once, though several paths hold it. */
    private Stream<Holding> holdings() {
        List<Holding> all = filings.stream().map(Filing::holding).distinct().toList();
        List<String> whole = all.stream()
                .filter(each -> each.year == null)
                .map(Holding::collection)
                .toList();
        return all.stream().filter(each -> each.year == null || !whole.contains(each.collection));
    }

    private static Stream<Filing> filings(Page page, Collection collection) {
        String name = collection.name();
        SearchResult counted = page.index()
                .search(SearchRequest.everything()
                        .where(Filter.is(Facet.COLLECTION, name))
                        .page(0, 0)
                        .counting(Histogram.ALL_YEARS, Facet.YEAR));
        return collection.settings().catalog().stream()
                .flatMap(path -> path.contains("{year}")
                        ? counted.counts(Facet.YEAR).stream()
                                .map(year -> filing(
                                        path.replace("{year}", year.value()),
                                        new Holding(name, year.value(), year.records())))
                        : Stream.of(filing(path, new Holding(name, null, counted.total()))))
                .filter(filing -> filing.holding.records > 0);
    }

    private static Filing filing(String path, Holding holding) {
        return new Filing(
                Stream.of(path.split(":", -1)).filter(level -> !level.isBlank()).toList(), holding);
    }
}
