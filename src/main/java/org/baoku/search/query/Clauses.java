package org.baoku.search.query;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.search.query.Clause.Match;
import org.baoku.search.query.QueryLexer.Bare;
import org.baoku.search.query.QueryLexer.Operator;
import org.baoku.search.query.QueryLexer.Prefix;
import org.baoku.search.query.QueryLexer.Quoted;
import org.baoku.search.query.QueryLexer.Token;
import org.baoku.search.text.Units;

/** Writes the lines of a search form as one query, and reads a query back into lines. */
@Internal
public record Clauses(List<NamedField> columns) {
    private static final Pattern LIST_MARKS = Pattern.compile("[、，；;]|,(?!\\d)");
    private static final Pattern QUOTES = Pattern.compile("[\"＂“”]");
    private static final int DEEPEST = 15;

    /** A word, a phrase or a group, with the signs before it. */
    private record Part(boolean excluded, String field, String body, List<Part> group) {
        static final Part OR = word("OR");

        static Part word(String text) {
            return new Part(false, "", text, List.of());
        }

        static Part of(List<Part> parts) {
            return parts.size() == 1 && !parts.getFirst().isList()
                    ? parts.getFirst()
                    : new Part(false, "", "(" + joined(parts) + ")", parts);
        }

        Part in(String outer) {
            return new Part(excluded, field.isEmpty() ? outer : field, body, group);
        }

        Part excluded(boolean now) {
            return new Part(now, field, body, group);
        }

        boolean isPlain() {
            return !excluded && field.isEmpty() && group.isEmpty();
        }

        boolean isList() {
            return isPlain()
                    && !body.startsWith("\"")
                    && LIST_MARKS.matcher(body).find();
        }

        String text() {
            return (excluded ? "-" : "") + (field.isEmpty() ? "" : field + ":") + body;
        }
    }

    /** What a line leaves open, such as a quote, is closed within it, and never takes in the next. */
    public String write(List<Clause> clauses) {
        List<List<Part>> written = clauses.stream()
                .map(this::parts)
                .filter(parts -> !parts.isEmpty())
                .toList();
        return written.stream()
                .map(parts -> written.size() > 1 && parts.contains(Part.OR)
                        ? Part.of(parts).text()
                        : joined(parts))
                .collect(joining(" "));
    }

    /** Lines that ask the same as the query. What no simpler line can say stays in one of {@link Match#ALL}. */
    public List<Clause> read(String query) {
        List<Part> parts = parts(query);
        var clauses = new ArrayList<Clause>();
        for (Part part : parts.contains(Part.OR) ? List.of(Part.of(parts)) : parts) {
            add(clause(part), clauses);
        }
        return clauses;
    }

    private static Clause clause(Part part) {
        if (part.excluded) {
            return new Clause(
                    part.field,
                    Match.NONE,
                    part.group.isEmpty() ? Part.of(List.of(Part.word(part.body))).body : part.body);
        }
        if (part.body.startsWith("\"")) {
            return new Clause(part.field, Match.PHRASE, part.body.substring(1, part.body.length() - 1));
        }
        List<Part> words =
                part.group.stream().filter(each -> !each.equals(Part.OR)).toList();
        boolean isChoice = words.size() > 1
                && words.size() * 2 - 1 == part.group.size()
                && words.stream().allMatch(word -> word.isPlain() && !word.isList());
        return isChoice
                ? new Clause(part.field, Match.ANY, joined(words))
                : new Clause(part.field, Match.ALL, part.group.isEmpty() ? part.body : joined(part.group));
    }

    private void add(Clause clause, List<Clause> clauses) {
        boolean joins = clause.match() == Match.ALL || clause.match() == Match.NONE;
        for (int i = 0; joins && i < clauses.size(); i++) {
            Clause earlier = clauses.get(i);
            if (earlier.match() == clause.match() && earlier.field().equals(clause.field())) {
                String words = write(Stream.of(earlier, clause)
                        .map(each -> new Clause("", Match.ALL, each.words()))
                        .toList());
                clauses.set(i, new Clause(clause.field(), clause.match(), words));
                return;
            }
        }
        clauses.add(clause);
    }

    private List<Part> parts(Clause clause) {
        List<Part> parts = switch (clause.match()) {
            case ALL -> parts(clause.words());
            case PHRASE ->
                quoted(clause.words().replaceAll("^[「『]|[」』]$", "")).stream().toList();
            case ANY ->
                listed(clause).flatMap(part -> Stream.of(Part.OR, part)).skip(1).toList();
            case NONE ->
                listed(clause)
                        .map(part -> part.excluded(true).in(clause.field()))
                        .toList();
        };
        return clause.field().isEmpty() || parts.isEmpty() || clause.match() == Match.NONE
                ? parts
                : List.of(Part.of(parts).in(clause.field()));
    }

    /** In a query the words of 少棒、青棒 are both required, but in a list they are items. */
    private Stream<Part> listed(Clause clause) {
        return parts(clause.words()).stream()
                .flatMap(part ->
                        part.isList() ? parts(LIST_MARKS.matcher(part.body).replaceAll(" ")).stream() : Stream.of(part))
                .filter(part -> !part.equals(Part.OR));
    }

    private List<Part> parts(String text) {
        return group(new ArrayDeque<>(QueryLexer.tokens(text, () -> columns)), 0);
    }

    private static List<Part> group(Deque<Token> tokens, int depth) {
        var parts = new ArrayList<Part>();
        boolean excluded = false;
        String field = "";
        while (!tokens.isEmpty()) {
            Token token = tokens.pop();
            if (token instanceof Prefix prefix) {
                field = prefix.name();
            } else if (token == Operator.NOT) {
                excluded = !excluded;
            } else if (token == Operator.CLOSE && depth > 0) {
                break;
            } else {
                if (token == Operator.OR && !parts.isEmpty() && !parts.getLast().equals(Part.OR)) {
                    parts.add(Part.OR);
                }
                for (Part part : operand(token, tokens, depth).stream().toList()) {
                    parts.add(part.in(field).excluded(part.excluded != excluded));
                }
                excluded = false;
                field = "";
            }
        }
        if (!parts.isEmpty() && parts.getLast().equals(Part.OR)) {
            parts.removeLast();
        }
        return parts;
    }

    private static Optional<Part> operand(Token token, Deque<Token> rest, int depth) {
        if (token instanceof Bare(var text)) {
            // A dash that was no operator where it stood must not become one.
            return Optional.of(Part.word(text.replaceFirst("^[-－]+", "_")))
                    .filter(word -> !Units.of(text).isEmpty());
        }
        if (token instanceof Quoted(var text)) {
            return quoted(text);
        }
        return token == Operator.OPEN && depth < DEEPEST
                ? Optional.of(group(rest, depth + 1))
                        .filter(parts -> !parts.isEmpty())
                        .map(Part::of)
                : Optional.empty();
    }

    private static Optional<Part> quoted(String text) {
        return Units.of(text).isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Part.word('"' + QUOTES.matcher(text).replaceAll(" ").strip() + '"'));
    }

    private static String joined(List<Part> parts) {
        return parts.stream().map(Part::text).collect(joining(" "));
    }
}
