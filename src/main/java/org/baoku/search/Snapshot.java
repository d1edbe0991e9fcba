package org.baoku.search;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.lucene.facet.FacetsCollector;
import org.apache.lucene.facet.FacetsCollectorManager;
import org.apache.lucene.facet.StringDocValuesReaderState;
import org.apache.lucene.facet.StringValueFacetCounts;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.baoku.model.NaturalOrder;
import org.baoku.model.RecordKey;
import org.baoku.rdf.RecordGraph;
import org.baoku.search.query.NamedField;
import org.baoku.search.record.Dating;
import org.baoku.search.record.Searchable;

/** The index as one commit left it, shared by all searches until the next. */
final class Snapshot extends IndexSearcher {
    private static final int MOST_TALLIES = 500;
    private static final Comparator<Count> MOST_USED =
            Comparator.comparingInt(Count::records).reversed().thenComparing(Count::value, NaturalOrder.TEXT);

    private final Function<RecordKey, Optional<RecordGraph>> graphs;
    private final Supplier<List<NamedField>> columns;
    private final Map<String, StringDocValuesReaderState> facetStates = new HashMap<>();
    private final Cache<SearchRequest, SearchResult> tallies =
            Caffeine.newBuilder().maximumSize(MOST_TALLIES).build();

    Snapshot(
            IndexReader reader, Function<RecordKey, Optional<RecordGraph>> graphs, Supplier<List<NamedField>> columns) {
        super(reader);
        this.columns = columns;
        this.graphs = graphs;
    }

    /** Counts without words or hits are remembered: they visit many records, and every reader asks for the same. */
    SearchResult answer(SearchRequest request) throws IOException {
        if (request.limit() > 0 || !request.text().isEmpty()) {
            return new Search(this, request).run();
        }
        SearchResult tally = tallies.getIfPresent(request);
        if (tally == null) {
            tally = new Search(this, request).run();
            tallies.put(request, tally);
        }
        return tally;
    }

    /** As a search with these filters and no words. */
    Query matching(List<Filter> filters) {
        return new Filters(this, new Queries(getIndexReader())).all(filters);
    }

    List<NamedField> columns() {
        return columns.get();
    }

    /** Leaves out a record that has been withdrawn since the commit. */
    List<Searchable> records(List<ScoreDoc> found) throws IOException {
        var records = new ArrayList<Searchable>();
        for (ScoreDoc one : found) {
            RecordKey key = Layout.keyOf(getIndexReader(), one.doc);
            graphs.apply(key).ifPresent(graph -> records.add(new Searchable(key, graph, Dating.of(graph, graphs))));
        }
        return records;
    }

    List<Searchable> first(Query query, int limit) throws IOException {
        return records(List.of(search(query, limit).scoreDocs));
    }

    /** Every value among a query's results, the most used first. */
    List<Count> countAll(Facet facet, Query query) throws IOException {
        return count(facet, search(query, new FacetsCollectorManager()), Integer.MAX_VALUE);
    }

    /** The most used values: years and months in order of time, others with the most used first. */
    List<Count> count(Facet facet, FacetsCollector found, int limit) throws IOException {
        Stream<Count> counts = top(facet.slug(), found, limit);
        return switch (facet) {
            case YEAR ->
                counts.sorted(Comparator.comparing(count -> Integer.valueOf(count.value())))
                        .toList();
            case MONTH ->
                counts.sorted(Comparator.comparing(count -> YearMonth.parse(count.value())))
                        .toList();
            default -> counts.sorted(MOST_USED).toList();
        };
    }

    /** The most used values of a field of the index, and those that tie in natural order. */
    List<Count> mostUsed(String field, FacetsCollector found, int limit) throws IOException {
        return top(field, found, limit).sorted(MOST_USED).toList();
    }

    private Stream<Count> top(String field, FacetsCollector found, int limit) throws IOException {
        if (limit <= 0) {
            return Stream.empty();
        }
        var top = new StringValueFacetCounts(state(field), found).getTopChildren(limit, field);
        return Stream.of(top.labelValues).map(count -> new Count(count.label, count.value.intValue()));
    }

    private synchronized StringDocValuesReaderState state(String field) throws IOException {
        StringDocValuesReaderState state = facetStates.get(field);
        if (state == null) {
            state = new StringDocValuesReaderState(getIndexReader(), field);
            facetStates.put(field, state);
        }
        return state;
    }
}
