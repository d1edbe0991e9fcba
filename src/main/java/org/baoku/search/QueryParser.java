package org.baoku.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.baoku.model.Text;
import org.baoku.search.Expression.All;
import org.baoku.search.Expression.Any;
import org.baoku.search.Expression.Not;
import org.baoku.search.Expression.Phrase;
import org.baoku.search.QueryLexer.Bare;
import org.baoku.search.QueryLexer.Operator;
import org.baoku.search.QueryLexer.Prefix;
import org.baoku.search.QueryLexer.Quoted;
import org.baoku.search.QueryLexer.Token;

/**
 * Reads any text as a query. NOT binds tightest, then AND, which may be left out, then OR. An operator with nothing to
 * work on is ignored, and whatever is open at the end is closed there.
 */
final class QueryParser {
    private static final int DEEPEST = 16;

    /** @param shortened whether the end of the text was left unread, for its length or its depth of parentheses */
    record Parsed(Expression expression, boolean shortened) {}

    private final Deque<Token> tokens;
    private boolean tooDeep;

    private QueryParser(String text) {
        tokens = new ArrayDeque<>(QueryLexer.tokens(text));
    }

    /** Blank text finds everything; text that holds nothing to look for, such as "?!", finds nothing. */
    static Parsed parse(String typed) {
        String text = Text.trim(typed);
        if (text.isEmpty()) {
            return new Parsed(Expression.EVERYTHING, false);
        }
        boolean tooLong = text.codePointCount(0, text.length()) > SearchRequest.LONGEST_TEXT;
        var parser = new QueryParser(
                tooLong ? text.substring(0, text.offsetByCodePoints(0, SearchRequest.LONGEST_TEXT)) : text);
        Expression expression = parser.group(TextField.ALL, 0).orElse(Expression.NOTHING);
        return new Parsed(expression, tooLong || parser.tooDeep);
    }

    private Optional<Expression> group(TextField field, int depth) {
        var alternatives = new ArrayList<Expression>();
        var required = new ArrayList<Expression>();
        while (!tokens.isEmpty()) {
            if (take(Operator.CLOSE)) {
                if (depth > 0) {
                    break;
                }
            } else if (take(Operator.OR)) {
                joined(required, All::new).ifPresent(alternatives::add);
                required.clear();
            } else if (!take(Operator.AND)) {
                operand(field, depth).ifPresent(required::add);
            }
        }
        joined(required, All::new).ifPresent(alternatives::add);
        return joined(alternatives, Any::new);
    }

    private Optional<Expression> operand(TextField field, int depth) {
        Token next = tokens.peek();
        if (next == null || next == Operator.AND || next == Operator.OR || next == Operator.CLOSE) {
            return Optional.empty();
        }
        return switch (tokens.pop()) {
            case Prefix(var narrower) -> operand(narrower, depth);
            case Bare(var text) -> words(field, Units.of(text)).map(words -> widened(words, field, text));
            case Quoted(var text) -> phrase(field, Units.of(text)).map(words -> widened(words, field, text));
            case Operator operator ->
                operator == Operator.NOT ? operand(field, depth).map(QueryParser::negated) : nested(field, depth);
        };
    }

    private Optional<Expression> nested(TextField field, int depth) {
        if (depth == DEEPEST) {
            tooDeep = true;
            tokens.clear();
        }
        return group(field, depth + 1);
    }

    private boolean take(Operator operator) {
        return tokens.peek() == operator && tokens.remove(operator);
    }

    /** Outside quotes, punctuation between Chinese characters parts words as a space does. */
    private static Optional<Expression> words(TextField field, List<String> units) {
        var words = new ArrayList<Expression>();
        int start = 0;
        for (int end = 0; end <= units.size(); end++) {
            if (end == units.size() || units.get(end).equals(Units.BREAK)) {
                phrase(field, units.subList(start, end)).ifPresent(words::add);
                start = end + 1;
            }
        }
        return joined(words, All::new);
    }

    private static Optional<Expression> phrase(TextField field, List<String> units) {
        return units.isEmpty() ? Optional.empty() : Optional.of(new Phrase(field, List.copyOf(units)));
    }

    private static Expression widened(Expression words, TextField field, String text) {
        return field == TextField.ALL ? OtherReadings.add(words, text) : words;
    }

    private static Expression negated(Expression expression) {
        return expression instanceof Not(var excluded) ? excluded : new Not(expression);
    }

    private static Optional<Expression> joined(List<Expression> parts, Function<List<Expression>, Expression> join) {
        return parts.size() <= 1 ? parts.stream().findFirst() : Optional.of(join.apply(List.copyOf(parts)));
    }
}
