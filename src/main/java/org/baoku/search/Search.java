package org.baoku.search;

import java.io.IOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.facet.FacetsCollector;
import org.apache.lucene.facet.FacetsCollectorManager;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermQuery;
import org.baoku.search.Expression.Phrase;

/** Answers one request. */
final class Search {
    /** More than BM25 gives any query, so that a match in a title outranks every match in a body. */
    private static final float TITLE_BONUS = 10_000;

    private static final SortField LATEST_CHANGE = new SortField(Layout.SEQUENCE, SortField.Type.LONG, true);
    private static final SortField EARLIEST_CHANGE = new SortField(Layout.SEQUENCE, SortField.Type.LONG);
    private static final SortField TITLE = new SortField(Layout.TITLE_ORDER, SortField.Type.STRING);
    private static final SortField ID = new SortField(Layout.ID_ORDER, SortField.Type.STRING);
    private static final SortField NEWEST = new SortField(Layout.DATE_ORDER, SortField.Type.LONG, true);
    private static final SortField OLDEST = new SortField(Layout.DATE_ORDER, SortField.Type.LONG);

    static {
        NEWEST.setMissingValue(Long.MIN_VALUE);
        OLDEST.setMissingValue(Long.MAX_VALUE);
    }

    private final Snapshot snapshot;
    private final SearchRequest request;

    Search(Snapshot snapshot, SearchRequest request) {
        this.snapshot = snapshot;
        this.request = request;
    }

    SearchResult run() throws IOException {
        var parsed = QueryParser.parse(request.text());
        var people = new WhosWho(snapshot);
        Expression expression = people.expand(parsed.expression());
        List<Phrase> sought = expression.sought().distinct().toList();
        boolean ranked = request.order() == Order.RELEVANCE && request.limit() > 0 && !sought.isEmpty();

        var found = FacetsCollectorManager.search(
                snapshot,
                query(expression, ranked ? sought : List.of()),
                request.limit() == 0 ? 0 : request.offset() + request.limit(),
                ranked ? new Sort(SortField.FIELD_SCORE, NEWEST, LATEST_CHANGE) : unrankedSort(),
                new FacetsCollectorManager());
        var page = Stream.of(found.topDocs().scoreDocs).skip(request.offset()).toList();
        return new SearchResult(
                found.topDocs().totalHits.value(),
                snapshot.records(page).stream().map(highlighter(sought)::hit).toList(),
                facets(found.facetsCollector()),
                people.added(),
                parsed.shortened(),
                FieldFacets.count(snapshot, found.facetsCollector(), request.filters(), request.fieldValues()));
    }

    private Query query(Expression expression, List<Phrase> rankedBy) {
        var query = new BooleanQuery.Builder().add(expression.query(), Occur.MUST);
        query.add(new TermQuery(Layout.HAS_SUCCESSOR), Occur.MUST_NOT);
        request.filters().forEach(filter -> query.add(Filters.query(filter), Occur.FILTER));
        for (Phrase phrase : rankedBy) {
            if (phrase.field() == TextField.ALL || phrase.field() == TextField.TITLE) {
                Query inTitle = new Phrase(TextField.TITLE, phrase.units()).query();
                query.add(new BoostQuery(new ConstantScoreQuery(inTitle), TITLE_BONUS), Occur.SHOULD);
            }
        }
        return query.build();
    }

    /** Finds the same records as {@link #run}, in no order. */
    Query matching() {
        return query(
                new WhosWho(snapshot).expand(QueryParser.parse(request.text()).expression()), List.of());
    }

    private Sort unrankedSort() {
        return switch (request.order()) {
            case RELEVANCE, NEWEST -> new Sort(NEWEST, LATEST_CHANGE);
            case OLDEST -> new Sort(OLDEST, EARLIEST_CHANGE);
            case TITLE -> new Sort(TITLE, ID, EARLIEST_CHANGE);
            case RECENTLY_PUBLISHED -> new Sort(LATEST_CHANGE);
        };
    }

    private Highlighter highlighter(List<Phrase> sought) {
        return new Highlighter(
                Stream.concat(sought.stream(), request.filters().stream().flatMap(Filters::sought))
                        .toList());
    }

    private Map<Facet, List<Count>> facets(FacetsCollector found) throws IOException {
        var facets = new EnumMap<Facet, List<Count>>(Facet.class);
        for (var wanted : request.facets().entrySet()) {
            facets.put(wanted.getKey(), snapshot.count(wanted.getKey(), found, wanted.getValue()));
        }
        return Collections.unmodifiableMap(facets);
    }
}
