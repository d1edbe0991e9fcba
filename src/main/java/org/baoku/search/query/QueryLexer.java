package org.baoku.search.query;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a query into tokens. Full-width signs count as their ASCII forms, since Chinese keyboards type them. */
final class QueryLexer {
    sealed interface Token {}

    enum Operator implements Token {
        AND,
        OR,
        NOT,
        OPEN,
        CLOSE
    }

    /** @param scopes a name may be that of a field which every archive has, and of columns too */
    record Prefix(String name, List<Scope> scopes) implements Token {}

    record Bare(String text) implements Token {}

    record Quoted(String text) implements Token {}

    private static final Pattern TOKEN = Pattern.compile("""
            (?xU) (?<open>[(（]) | (?<close>[)）]) | (?<not>(?<![^\\s(（:：])[-－](?=[^\\s\\-－]))
            | ["＂“”](?<quoted>[^"＂“”]*)["＂“”]? | 「(?<cornered>[^」]*)」? | 『(?<doubled>[^』]*)』?
            | (?<bare>[^\\s()（）"＂“”「『]+)""");

    private QueryLexer() {}

    static List<Token> tokens(String text, Supplier<List<NamedField>> columns) {
        var tokens = new ArrayList<Token>();
        Matcher found = TOKEN.matcher(text);
        var known = new HashMap<String, List<Scope>>();
        for (int at = 0; found.find(at); ) {
            at = found.end();
            String bare = found.group("bare");
            if (bare == null) {
                tokens.add(signOrQuote(found));
                continue;
            }
            int colon = bare.replace('：', ':').indexOf(':');
            List<Scope> scopes = colon < 0
                    ? List.of()
                    : known.computeIfAbsent(bare.substring(0, colon), name -> scopes(name, columns.get()));
            if (!scopes.isEmpty()) {
                tokens.add(new Prefix(bare.substring(0, colon), scopes));
                at = found.start() + colon + 1;
            } else {
                tokens.add(operatorOrWord(bare));
            }
        }
        return tokens;
    }

    private static Token signOrQuote(Matcher found) {
        for (String quotes : List.of("quoted", "cornered", "doubled")) {
            if (found.group(quotes) != null) {
                return new Quoted(found.group(quotes));
            }
        }
        if (found.group("open") != null) {
            return Operator.OPEN;
        }
        return found.group("close") != null ? Operator.CLOSE : Operator.NOT;
    }

    private static Token operatorOrWord(String bare) {
        return switch (Normalizer.normalize(bare, Normalizer.Form.NFKC)) {
            case "AND" -> Operator.AND;
            case "OR" -> Operator.OR;
            case "NOT" -> Operator.NOT;
            default -> new Bare(bare);
        };
    }

    private static List<Scope> scopes(String name, List<NamedField> columns) {
        var scopes = new ArrayList<Scope>();
        Optional<TextField> common = TextField.named(name);
        common.ifPresent(scopes::add);
        List<NamedField> named = columns.stream()
                .filter(column -> column.isCalled(name)
                        && common.filter(field -> field.covers(column)).isEmpty())
                .toList();
        if (!named.isEmpty()) {
            scopes.add(new Scope.Columns(named));
        }
        return scopes;
    }
}
