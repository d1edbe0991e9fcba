package org.baoku.search;

import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/** What the text of a query asks for. */
sealed interface Expression {
    Expression EVERYTHING = new All(List.of());
    Expression NOTHING = new Any(List.of());

    Query query();

    /** The phrases that a matching record may hold, and that are therefore ranked and highlighted. */
    Stream<Phrase> sought();

    /** One or more {@link Units} in a row. */
    record Phrase(TextField field, List<String> units) implements Expression {
        @Override
        public Query query() {
            return units.size() == 1
                    ? new TermQuery(new Term(field.field(), units.getFirst()))
                    : new PhraseQuery(field.field(), units.toArray(String[]::new));
        }

        @Override
        public Stream<Phrase> sought() {
            return Stream.of(this);
        }
    }

    record IdStart(String text) implements Expression {
        @Override
        public Query query() {
            return new PrefixQuery(Layout.id(text));
        }

        @Override
        public Stream<Phrase> sought() {
            return Stream.empty();
        }
    }

    /** Has this date, or is filed under this year or month. */
    record OfDate(String edtf) implements Expression {
        @Override
        public Query query() {
            return new ConstantScoreQuery(new TermQuery(Layout.date(edtf)));
        }

        @Override
        public Stream<Phrase> sought() {
            return Stream.empty();
        }
    }

    record All(List<Expression> parts) implements Expression {
        @Override
        public Query query() {
            var query = new BooleanQuery.Builder();
            if (parts.stream().allMatch(Not.class::isInstance)) {
                query.add(new MatchAllDocsQuery(), Occur.MUST);
            }
            for (Expression part : parts) {
                if (part instanceof Not(var excluded)) {
                    query.add(excluded.query(), Occur.MUST_NOT);
                } else {
                    query.add(part.query(), Occur.MUST);
                }
            }
            return query.build();
        }

        @Override
        public Stream<Phrase> sought() {
            return parts.stream().flatMap(Expression::sought);
        }
    }

    record Any(List<Expression> parts) implements Expression {
        @Override
        public Query query() {
            var query = new BooleanQuery.Builder();
            parts.forEach(part -> query.add(part.query(), Occur.SHOULD));
            return query.build();
        }

        @Override
        public Stream<Phrase> sought() {
            return parts.stream().flatMap(Expression::sought);
        }
    }

    record Not(Expression excluded) implements Expression {
        @Override
        public Query query() {
            return new All(List.of(this)).query();
        }

        @Override
        public Stream<Phrase> sought() {
            return Stream.empty();
        }
    }
}
