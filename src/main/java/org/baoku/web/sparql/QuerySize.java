package org.baoku.web.sparql;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.sparql.lang.arq.javacc.ARQParserConstants;
import org.apache.jena.sparql.lang.arq.javacc.ARQParserTokenManager;
import org.apache.jena.sparql.lang.arq.javacc.SimpleCharStream;
import org.apache.jena.sparql.lang.arq.javacc.Token;
import org.apache.jena.sparql.lang.arq.javacc.TokenMgrError;

/** Measures a query's text before it is parsed, since parsing reads its numbers and compiles its patterns. */
final class QuerySize {
    private static final int MOST_TERMS = 20_000;
    private static final int DEEPEST = 40;

    /** Each level doubles the work of planning a query. */
    private static final int DEEPEST_EXISTS = 8;

    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u|U0000)(00[2-5]\\p{XDigit})");

    private QuerySize() {}

    static void requireModest(String query) {
        var tokens = new ARQParserTokenManager(new SimpleCharStream(new StringReader(query)));
        int terms = 0;
        // For each open group, how many EXISTS it is within.
        var groups = new ArrayDeque<Integer>();
        int previous = ARQParserConstants.EOF;
        boolean inValues = false;
        try {
            for (Token token = tokens.getNextToken();
                    token.kind != ARQParserConstants.EOF;
                    token = tokens.getNextToken()) {
                switch (token.kind) {
                    case ARQParserConstants.VALUES -> inValues = true;
                    case ARQParserConstants.LBRACE ->
                        groups.push(Objects.requireNonNullElse(groups.peek(), 0)
                                + (previous == ARQParserConstants.EXISTS ? 1 : 0));
                    case ARQParserConstants.RBRACE -> {
                        groups.poll();
                        inValues = false;
                    }
                    default -> requireModestTerm(token.image);
                }
                terms += inValues ? 0 : 1;
                ValueLimits.require(terms <= MOST_TERMS, "more than 20,000 terms outside VALUES");
                ValueLimits.require(groups.size() <= DEEPEST, "groups nested more than 40 deep");
                ValueLimits.require(
                        Objects.requireNonNullElse(groups.peek(), 0) <= DEEPEST_EXISTS,
                        "EXISTS nested more than 8 deep");
                previous = token.kind;
            }
        } catch (TokenMgrError notSparql) {
            // The parser will stop at the same place, and say why.
        }
    }

    private static void requireModestTerm(String term) {
        ValueLimits.require(term.length() <= ValueLimits.LONGEST_PATTERN, "a term of more than 10,000 characters");
        ValueLimits.requireReadable(ESCAPE.matcher(term)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)))));
    }
}
