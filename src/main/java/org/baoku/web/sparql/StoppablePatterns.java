package org.baoku.web.sparql;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.RegexEngine;
import org.apache.jena.sparql.expr.nodevalue.NodeValueOps;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.jspecify.annotations.Nullable;

/**
 * Lets a query be stopped in the middle of a regular expression. Jena looks at the time only between rows, and a pattern
 * such as {@code .*a.*b.*c.*d} can take hours over one long article.
 */
final class StoppablePatterns extends ExprTransformCopy {
    private final AtomicBoolean stopped;

    StoppablePatterns(AtomicBoolean stopped) {
        this.stopped = stopped;
    }

    @Override
    public Expr transform(ExprFunctionN function, ExprList arguments) {
        if (function instanceof E_Regex || isXPath(function, "matches", 2)) {
            return new Regex(arguments);
        }
        if (function instanceof E_StrReplace || isXPath(function, "replace", 3)) {
            return new Replace(arguments);
        }
        return super.transform(function, arguments);
    }

    /** Each of the two takes flags as a further argument. */
    private static boolean isXPath(ExprFunctionN function, String name, int arguments) {
        return function instanceof E_Function named
                && named.getFunctionIRI().equals(ARQConstants.fnPrefix + name)
                && (named.numArgs() == arguments || named.numArgs() == arguments + 1);
    }

    private record Compiled(String source, String flags, Pattern pattern) {}

    private abstract class Matching extends ExprFunctionN {
        private @Nullable Compiled last;

        Matching(String name, ExprList arguments) {
            super(name, arguments);
        }

        Matcher matcher(List<NodeValue> values, int flagsAt) {
            String source = text(values.get(1));
            String flags = flagsAt < values.size() ? text(values.get(flagsAt)) : "";
            ValueLimits.require(
                    source.length() <= ValueLimits.LONGEST_PATTERN, "a pattern of more than 10,000 characters");
            if (last == null || !last.source.equals(source) || !last.flags.equals(flags)) {
                last = new Compiled(source, flags, RegexEngine.makePattern(name(), source, flags));
            }
            return last.pattern.matcher(new WatchedText(text(values.getFirst()), stopped));
        }

        private String name() {
            return getFunctionSymbol().getSymbol();
        }

        private String text(NodeValue value) {
            return NodeValueOps.checkAndGetStringLiteral(name(), value).getLiteralLexicalForm();
        }
    }

    private final class Regex extends Matching {
        Regex(ExprList arguments) {
            super("regex", arguments);
        }

        @Override
        public NodeValue eval(List<NodeValue> values) {
            return NodeValue.booleanReturn(matcher(values, 2).find());
        }

        @Override
        public Expr copy(ExprList arguments) {
            return new Regex(arguments);
        }
    }

    private final class Replace extends Matching {
        Replace(ExprList arguments) {
            super("replace", arguments);
        }

        /** Jena does the replacing, once it is known that the search for matches ends. */
        @Override
        public NodeValue eval(List<NodeValue> values) {
            Matcher matcher = matcher(values, 3);
            String replacement = values.get(2).asString();
            long references =
                    replacement.chars().filter(character -> character == '$').count();
            var growth = matcher.results()
                    .mapToLong(match -> replacement.length() + references * longestGroup(match))
                    .summaryStatistics();
            ValueLimits.requireLength(matcher.regionEnd() + growth.getSum());
            return growth.getCount() == 0
                    ? values.getFirst()
                    : XSDFuncOp.strReplace(values.getFirst(), matcher.pattern(), values.get(2));
        }

        @Override
        public Expr copy(ExprList arguments) {
            return new Replace(arguments);
        }
    }

    private static int longestGroup(MatchResult match) {
        return IntStream.rangeClosed(0, match.groupCount())
                .map(group -> match.end(group) - match.start(group))
                .max()
                .orElse(0);
    }

    private record WatchedText(String text, AtomicBoolean stopped) implements CharSequence {
        @Override
        public char charAt(int index) {
            if (stopped.get()) {
                throw new QueryCancelledException();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
