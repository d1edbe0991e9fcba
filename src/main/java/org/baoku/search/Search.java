package org.baoku.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.lucene.facet.FacetsCollector;
import org.apache.lucene.facet.FacetsCollectorManager;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.baoku.model.RecordKey;
import org.baoku.search.query.Expression;
import org.baoku.search.query.Expression.Phrase;
import org.baoku.search.query.QueryParser;

/** Answers one request. */
final class Search {
    /** How far a record may have moved among the results since a list of them was shown. */
    private static final int MOST_DRIFT = 200;

    private static final SortField LATEST_CHANGE = new SortField(Layout.SEQUENCE, SortField.Type.LONG, true);
    private static final SortField EARLIEST_CHANGE = new SortField(Layout.SEQUENCE, SortField.Type.LONG);
    private static final SortField TITLE = new SortField(Layout.TITLE_ORDER, SortField.Type.STRING);
    private static final SortField ID = new SortField(Layout.ID_ORDER, SortField.Type.STRING);
    private static final SortField NEWEST = new SortField(Layout.DATE_ORDER, SortField.Type.LONG, true);
    private static final SortField OLDEST = new SortField(Layout.DATE_ORDER, SortField.Type.LONG);
    private static final Sort BY_RELEVANCE = new Sort(SortField.FIELD_SCORE, NEWEST, LATEST_CHANGE);
    static final Sort OLDEST_FIRST = new Sort(OLDEST, EARLIEST_CHANGE);

    static {
        NEWEST.setMissingValue(Long.MIN_VALUE);
        OLDEST.setMissingValue(Long.MAX_VALUE);
    }

    private final Snapshot snapshot;
    private final SearchRequest request;
    private final QueryParser.Parsed parsed;
    private final WhosWho people;
    private final Expression expression;
    private final Queries queries;

    Search(Snapshot snapshot, SearchRequest request) {
        this.snapshot = snapshot;
        this.request = request;
        parsed = QueryParser.parse(request.text(), snapshot::columns);
        people = new WhosWho(snapshot);
        expression = people.expand(parsed.expression());
        queries = new Queries(snapshot.getIndexReader());
    }

    SearchResult run() throws IOException {
        boolean ranked = request.limit() > 0 && isRanked();
        var found = FacetsCollectorManager.search(
                snapshot,
                ranked ? ranking() : matching(),
                request.limit() == 0 ? 0 : request.offset() + request.limit(),
                ranked ? BY_RELEVANCE : unrankedSort(),
                new FacetsCollectorManager());
        return new SearchResult(
                found.topDocs().totalHits.value(),
                hits(Stream.of(found.topDocs().scoreDocs).skip(request.offset()).toList()),
                facets(found.facetsCollector()),
                people.added(),
                parsed.shortened(),
                FieldFacets.count(snapshot, found.facetsCollector(), request.filters(), request.fieldValues()),
                parsed.starIgnored() || queries.starCut());
    }

    List<RecordKey> keys() throws IOException {
        var keys = new ArrayList<RecordKey>();
        ScoreDoc[] found = top(Math.max(1, request.offset() + request.limit())).scoreDocs;
        for (int at = request.offset(); at < Math.min(found.length, request.offset() + request.limit()); at++) {
            keys.add(Layout.keyOf(snapshot.getIndexReader(), found[at].doc));
        }
        return keys;
    }

    Optional<Neighbours> neighbours(RecordKey record) throws IOException {
        TopDocs found = top(Math.min(request.offset() + MOST_DRIFT, SearchRequest.DEEPEST));
        List<ScoreDoc> order = List.of(found.scoreDocs);
        for (int at = Math.max(0, request.offset() - MOST_DRIFT); at < order.size(); at++) {
            if (Layout.keyOf(snapshot.getIndexReader(), order.get(at).doc).equals(record)) {
                return Optional.of(
                        new Neighbours(at + 1, found.totalHits.value(), hit(order, at - 1), hit(order, at + 1)));
            }
        }
        return Optional.empty();
    }

    List<Phrase> sought() {
        return expression.sought().distinct().toList();
    }

    /** Finds the same records as {@link #run}, in no order. */
    Query matching() {
        return clauses().build();
    }

    /** The first results, and the exact total. */
    private TopDocs top(int results) throws IOException {
        boolean ranked = isRanked();
        return snapshot.search(
                ranked ? ranking() : matching(),
                new TopFieldCollectorManager(ranked ? BY_RELEVANCE : unrankedSort(), results, Integer.MAX_VALUE));
    }

    private boolean isRanked() {
        return request.order() == Order.RELEVANCE && !sought().isEmpty();
    }

    private Query ranking() {
        var query = clauses();
        sought().stream().flatMap(queries::bonuses).forEach(bonus -> query.add(bonus, Occur.SHOULD));
        return query.build();
    }

    private BooleanQuery.Builder clauses() {
        var query = new BooleanQuery.Builder().add(queries.of(expression), Occur.MUST);
        query.add(new TermQuery(Layout.HAS_SUCCESSOR), Occur.MUST_NOT);
        var filters = new Filters(snapshot, queries);
        request.filters().forEach(filter -> query.add(filters.query(filter), Occur.FILTER));
        return query;
    }

    private Sort unrankedSort() {
        return switch (request.order()) {
            case RELEVANCE, NEWEST -> new Sort(NEWEST, LATEST_CHANGE);
            case OLDEST -> OLDEST_FIRST;
            case TITLE -> new Sort(TITLE, ID, EARLIEST_CHANGE);
            case RECENTLY_PUBLISHED -> new Sort(LATEST_CHANGE);
        };
    }

    private Optional<Hit> hit(List<ScoreDoc> order, int at) throws IOException {
        return at < 0 || at >= order.size()
                ? Optional.empty()
                : hits(order.subList(at, at + 1)).stream().findFirst();
    }

    private List<Hit> hits(List<ScoreDoc> found) throws IOException {
        var highlighter = new Highlighter(
                Stream.concat(sought().stream(), request.filters().stream().flatMap(Filters::sought))
                        .toList());
        return snapshot.records(found).stream().map(highlighter::hit).toList();
    }

    private Map<Facet, List<Count>> facets(FacetsCollector found) throws IOException {
        var facets = new EnumMap<Facet, List<Count>>(Facet.class);
        for (var wanted : request.facets().entrySet()) {
            facets.put(wanted.getKey(), snapshot.count(wanted.getKey(), found, wanted.getValue()));
        }
        return Collections.unmodifiableMap(facets);
    }
}
