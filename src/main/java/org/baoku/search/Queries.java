package org.baoku.search;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.baoku.search.query.Expression;
import org.baoku.search.query.Expression.All;
import org.baoku.search.query.Expression.Any;
import org.baoku.search.query.Expression.IdStart;
import org.baoku.search.query.Expression.Not;
import org.baoku.search.query.Expression.OfDate;
import org.baoku.search.query.Expression.Phrase;
import org.baoku.search.query.NamedField;
import org.baoku.search.query.Scope;
import org.baoku.search.query.TextField;

/** Turns the expressions of one search into Lucene's queries. */
final class Queries {
    /** More than BM25 gives any query, so that a match in a title outranks every match in a body. */
    private static final float TITLE_BONUS = 10_000;

    /** With the next, puts what was catalogued before a scan's text, which is long and often misread. */
    private static final float CATALOGUED_BONUS = 50;

    private static final float SCAN_WEIGHT = 0.1f;

    private final PhraseQueries phrases;

    Queries(IndexReader reader) {
        phrases = new PhraseQueries(reader);
    }

    Query of(Expression expression) {
        return switch (expression) {
            case Phrase phrase -> of(phrase);
            case IdStart(var text) -> new PrefixQuery(Layout.id(text));
            case OfDate(Scope.Columns columns, var edtf) ->
                new ConstantScoreQuery(
                        inColumns(columns.fields(), property -> new TermQuery(TextLayout.date(property, edtf))));
            case OfDate date -> new ConstantScoreQuery(new TermQuery(Layout.date(date.edtf())));
            case All(var parts) -> all(parts);
            case Any(var parts) -> any(parts.stream().map(this::of));
            case Not excluded -> all(List.of(excluded));
        };
    }

    /** What adds to the score of a record that has the phrase in a telling place. */
    Stream<Query> bonuses(Phrase phrase) {
        var bonuses = Stream.<Query>builder();
        if (phrase.isSoughtIn(TextField.TITLE)) {
            bonuses.add(bonus(phrases.in(TextLayout.field(TextField.TITLE), phrase.words()), TITLE_BONUS));
        }
        if (phrase.scope() == TextField.ALL && phrases.isUsed(TextLayout.SCAN)) {
            bonuses.add(bonus(any(catalogued(phrase)), CATALOGUED_BONUS));
        }
        return bonuses.build();
    }

    /** Whether a star within a phrase stood for more words than were looked for. */
    boolean starCut() {
        return phrases.starCut();
    }

    /** Asks each column's question of its own collection alone. */
    static Query inColumns(List<NamedField> columns, Function<String, Query> ofProperty) {
        return any(columns.stream()
                .flatMap(column ->
                        column.properties().stream().map(property -> Map.entry(column.collection(), property)))
                .distinct()
                .map(place -> new BooleanQuery.Builder()
                        .add(new TermQuery(Layout.value(Facet.COLLECTION, place.getKey())), Occur.FILTER)
                        .add(ofProperty.apply(place.getValue()), Occur.MUST)
                        .build()));
    }

    static Query any(Stream<Query> alternatives) {
        var query = new BooleanQuery.Builder();
        alternatives.forEach(alternative -> query.add(alternative, Occur.SHOULD));
        return query.build();
    }

    private Query of(Phrase phrase) {
        return switch (phrase.scope()) {
            case Scope.Columns(var columns) ->
                inColumns(columns, property -> phrases.in(TextLayout.field(property), phrase.words()));
            case TextField.ALL -> any(Stream.concat(catalogued(phrase), Stream.of(onScans(phrase))));
            case TextField.SCAN -> onScans(phrase);
            case TextField field -> phrases.in(TextLayout.field(field), phrase.words());
        };
    }

    private Stream<Query> catalogued(Phrase phrase) {
        return TextLayout.catalogued().map(field -> phrases.in(field, phrase.words()));
    }

    private Query onScans(Phrase phrase) {
        return new BoostQuery(
                any(phrase.asPrinted().stream().map(words -> phrases.in(TextLayout.SCAN, words))), SCAN_WEIGHT);
    }

    private Query all(List<Expression> parts) {
        var query = new BooleanQuery.Builder();
        if (parts.stream().allMatch(Not.class::isInstance)) {
            query.add(new MatchAllDocsQuery(), Occur.MUST);
        }
        for (Expression part : parts) {
            if (part instanceof Not(var excluded)) {
                query.add(of(excluded), Occur.MUST_NOT);
            } else {
                query.add(of(part), Occur.MUST);
            }
        }
        return query.build();
    }

    private static Query bonus(Query query, float points) {
        return new BoostQuery(new ConstantScoreQuery(query), points);
    }
}
