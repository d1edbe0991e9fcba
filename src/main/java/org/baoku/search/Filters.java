package org.baoku.search;

import static org.baoku.search.Queries.any;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.baoku.search.query.Expression.Phrase;
import org.baoku.search.query.TextField;
import org.baoku.search.text.PairedName;
import org.baoku.search.text.Units;

/** Turns filters into Lucene's queries. */
final class Filters {
    private final Snapshot snapshot;
    private final Queries queries;

    Filters(Snapshot snapshot, Queries queries) {
        this.snapshot = snapshot;
        this.queries = queries;
    }

    Query query(Filter filter) {
        return switch (filter) {
            case Filter.Is(var facet, var values) -> anyTerm(values.stream().map(value -> Layout.value(facet, value)));
            case Filter.OnDay(var day) -> new TermQuery(Layout.day(day));
            case Filter.From(var day) -> LongPoint.newRangeQuery(Layout.LAST_DAY, day.toEpochDay(), Long.MAX_VALUE);
            case Filter.Until(var day) -> LongPoint.newRangeQuery(Layout.FIRST_DAY, Long.MIN_VALUE, day.toEpochDay());
            case Filter.Years(int first, int last) -> LongPoint.newRangeQuery(Layout.YEAR, first, last);
            case Filter.InField(var field, var values) ->
                any(Stream.of(
                        anyTerm(values.stream().map(value -> FieldFacets.term(field, value))),
                        ColumnFacets.having(snapshot.columns(), field, values)));
            case Filter.HasPicture() -> new TermQuery(Layout.HAS_PICTURE);
            case Filter.LinksTo(var iri) -> new TermQuery(Layout.link(iri));
            case Filter.PartOf(var iri) -> new TermQuery(Layout.partOf(iri));
            case Filter.Names(var names) -> anyTerm(names.stream().map(Layout::named));
            case Filter.Mentions(var names) -> any(phrases(names).map(queries::of));
            case Filter.EntryFor(var name) ->
                anyTerm(PairedName.forms(name).map(Units::nameKey).map(Layout::entry));
            case Filter.Within(var area) -> Places.within(area);
            case Filter.Misplaced() -> Places.misplaced();
            case Filter.Called(var name) -> WholeNames.exactly(name);
            case Filter.NameStarts(var start) -> WholeNames.startingWith(start);
            case Filter.Not(var excluded) ->
                everything().add(query(excluded), Occur.MUST_NOT).build();
            case Filter.AnyOf(var filters) -> any(filters.stream().map(this::query));
            case Filter.AllOf(var filters) -> all(filters);
        };
    }

    /** The phrases to highlight in the records that a filter lets through. */
    static Stream<Phrase> sought(Filter filter) {
        return switch (filter) {
            case Filter.Mentions(var names) -> phrases(names);
            case Filter.AnyOf(var filters) -> filters.stream().flatMap(Filters::sought);
            case Filter.AllOf(var filters) -> filters.stream().flatMap(Filters::sought);
            default -> Stream.empty();
        };
    }

    private static Stream<Phrase> phrases(Set<String> names) {
        return names.stream().filter(WhosWho::isTelling).map(name -> Phrase.exactly(TextField.ALL, Units.of(name)));
    }

    private static Query anyTerm(Stream<Term> terms) {
        return any(terms.map(TermQuery::new));
    }

    /** No filter lets a merged record through. */
    Query all(List<Filter> filters) {
        var query = everything();
        query.add(new TermQuery(Layout.HAS_SUCCESSOR), Occur.MUST_NOT);
        for (Filter filter : filters) {
            switch (filter) {
                case Filter.Not(var excluded) -> query.add(query(excluded), Occur.MUST_NOT);
                default -> query.add(query(filter), Occur.FILTER);
            }
        }
        return query.build();
    }

    private static BooleanQuery.Builder everything() {
        return new BooleanQuery.Builder().add(new MatchAllDocsQuery(), Occur.FILTER);
    }
}
