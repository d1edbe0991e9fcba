package org.baoku.search.query;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.model.Internal;

/** What the text of a query asks for. */
@Internal
public sealed interface Expression {
    /** The phrases that a matching record may hold, and that are therefore ranked and highlighted. */
    default Stream<Phrase> sought() {
        return switch (this) {
            case Phrase phrase -> Stream.of(phrase);
            case All(var parts) -> parts.stream().flatMap(Expression::sought);
            case Any(var parts) -> parts.stream().flatMap(Expression::sought);
            default -> Stream.empty();
        };
    }

    /** One or more words in a row. */
    record Phrase(Scope scope, List<Word> words) implements Expression {
        private static final int MOST_HYPHENS = 4;

        public static Phrase exactly(Scope scope, List<String> units) {
            return new Phrase(scope, units.stream().map(Word::exactly).toList());
        }

        public List<String> units() {
            return words.stream().map(Word::unit).toList();
        }

        public boolean isSoughtIn(TextField field) {
            return scope == field || scope == TextField.ALL;
        }

        /**
         * The ways that it may stand in a {@link RunningText}, which has lost the spaces between Chinese characters,
         * and a hyphen if that fell at the end of a line.
         */
        public List<List<Word>> asPrinted() {
            return Stream.concat(
                            Stream.of(
                                    words,
                                    words.stream()
                                            .filter(word -> !word.isBreak())
                                            .toList()),
                            IntStream.range(1, words.size())
                                    .filter(at -> words.get(at).afterHyphen())
                                    .limit(MOST_HYPHENS)
                                    .mapToObj(this::joinedAt))
                    .distinct()
                    .toList();
        }

        private List<Word> joinedAt(int at) {
            var joined = new ArrayList<>(words);
            Word second = joined.remove(at);
            joined.set(at - 1, new Word(words.get(at - 1).unit() + second.unit(), second.reach(), false));
            return joined;
        }
    }

    record IdStart(String text) implements Expression {}

    /** Has this date, or is filed under this year or month. */
    record OfDate(Scope scope, String edtf) implements Expression {}

    record All(List<Expression> parts) implements Expression {}

    record Any(List<Expression> parts) implements Expression {}

    record Not(Expression excluded) implements Expression {}
}
