package org.baoku.search.query;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.search.query.Expression.All;
import org.baoku.search.query.Expression.Any;
import org.baoku.search.query.Expression.Not;
import org.baoku.search.query.Expression.Phrase;
import org.baoku.search.query.QueryLexer.Bare;
import org.baoku.search.query.QueryLexer.Operator;
import org.baoku.search.query.QueryLexer.Prefix;
import org.baoku.search.query.QueryLexer.Quoted;
import org.baoku.search.query.QueryLexer.Token;

/**
 * Reads any text as a query. NOT binds tightest, then AND, which may be left out, then OR. An operator with nothing to
 * work on is ignored, and whatever is open at the end is closed there.
 */
@Internal
public final class QueryParser {
    public static final int LONGEST_TEXT = 500;
    public static final int SHORTEST_START = 2;
    public static final int MOST_STARS = 8;

    private static final int DEEPEST = 16;

    /**
     * A query as it was read.
     *
     * @param shortened whether the end of the text was left unread, for its length or its depth of parentheses
     * @param starIgnored whether a star beside a word was read as punctuation
     */
    public record Parsed(Expression expression, boolean shortened, boolean starIgnored) {}

    private final Deque<Token> tokens;
    private final WordReader reader = new WordReader();
    private boolean tooDeep;

    private QueryParser(List<Token> tokens) {
        this.tokens = new ArrayDeque<>(tokens);
    }

    /**
     * Blank text finds everything; text that holds nothing to look for, such as "?!", finds nothing.
     *
     * @param columns asked only if the text has a colon
     */
    public static Parsed parse(String typed, Supplier<List<NamedField>> columns) {
        String text = Text.trim(typed);
        if (text.isEmpty()) {
            return new Parsed(new All(List.of()), false, false);
        }
        boolean tooLong = text.codePointCount(0, text.length()) > LONGEST_TEXT;
        var parser = new QueryParser(QueryLexer.tokens(
                tooLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) : text, columns));
        Expression expression = parser.group(List.of(TextField.ALL), 0).orElse(new Any(List.of()));
        return new Parsed(expression, tooLong || parser.tooDeep, parser.reader.starIgnored());
    }

    private Optional<Expression> group(List<Scope> scopes, int depth) {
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
                operand(scopes, depth).ifPresent(required::add);
            }
        }
        joined(required, All::new).ifPresent(alternatives::add);
        return joined(alternatives, Any::new);
    }

    private Optional<Expression> operand(List<Scope> scopes, int depth) {
        Token next = tokens.peek();
        if (next == null || next == Operator.AND || next == Operator.OR || next == Operator.CLOSE) {
            return Optional.empty();
        }
        return switch (tokens.pop()) {
            case Prefix prefix -> operand(prefix.scopes(), depth);
            case Bare(var text) -> inAny(scopes, text, parted(reader.read(text, Word.Reach.PLURALS)));
            case Quoted(var text) -> inAny(scopes, text, List.of(reader.read(text, Word.Reach.ITSELF)));
            case Operator operator ->
                operator == Operator.NOT ? operand(scopes, depth).map(QueryParser::negated) : nested(scopes, depth);
        };
    }

    private Optional<Expression> nested(List<Scope> scopes, int depth) {
        if (depth == DEEPEST) {
            tooDeep = true;
            tokens.clear();
        }
        return group(scopes, depth + 1);
    }

    private boolean take(Operator operator) {
        return tokens.peek() == operator && tokens.remove(operator);
    }

    /** Outside quotes, punctuation between Chinese characters parts words as a space does. */
    private static List<List<Word>> parted(List<Word> words) {
        var parts = new ArrayList<List<Word>>();
        int start = 0;
        for (int end = 0; end <= words.size(); end++) {
            if (end == words.size() || words.get(end).isBreak()) {
                parts.add(words.subList(start, end));
                start = end + 1;
            }
        }
        return parts;
    }

    private static Optional<Expression> inAny(List<Scope> scopes, String text, List<List<Word>> phrases) {
        var alternatives = new ArrayList<Expression>();
        for (Scope scope : scopes) {
            List<Expression> required = phrases.stream()
                    .filter(words -> !words.isEmpty())
                    .<Expression>map(words -> new Phrase(scope, List.copyOf(words)))
                    .toList();
            joined(required, All::new).ifPresent(words -> alternatives.add(OtherReadings.add(words, scope, text)));
        }
        return joined(alternatives, Any::new);
    }

    private static Expression negated(Expression expression) {
        return expression instanceof Not(var excluded) ? excluded : new Not(expression);
    }

    private static Optional<Expression> joined(List<Expression> parts, Function<List<Expression>, Expression> join) {
        return parts.size() <= 1 ? parts.stream().findFirst() : Optional.of(join.apply(List.copyOf(parts)));
    }
}
