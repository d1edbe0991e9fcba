package org.baoku.search;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    record Prefix(TextField field) implements Token {}

    record Bare(String text) implements Token {}

    record Quoted(String text) implements Token {}

    private static final Pattern TOKEN = Pattern.compile("""
            (?xU) (?<open>[(（]) | (?<close>[)）]) | (?<not>(?<![^\\s(（:：])[-－](?=[^\\s\\-－]))
            | ["＂“”](?<quoted>[^"＂“”]*)["＂“”]? | 「(?<cornered>[^」]*)」? | 『(?<doubled>[^』]*)』?
            | (?<bare>[^\\s()（）"＂“”「『]+)""");

    private static final Map<TextField, List<String>> PREFIXES = Map.of(
            TextField.TITLE, List.of("title", "標題", "題名"),
            TextField.CREATOR, List.of("creator", "author", "作者", "著作者", "創作者"),
            TextField.SUBJECT, List.of("subject", "主題", "關鍵字"));

    private QueryLexer() {}

    static List<Token> tokens(String text) {
        var tokens = new ArrayList<Token>();
        Matcher found = TOKEN.matcher(text);
        for (int at = 0; found.find(at); ) {
            at = found.end();
            String bare = found.group("bare");
            if (bare == null) {
                tokens.add(signOrQuote(found));
                continue;
            }
            int colon = bare.replace('：', ':').indexOf(':');
            Optional<TextField> field = colon < 0 ? Optional.empty() : field(bare.substring(0, colon));
            if (field.isPresent()) {
                tokens.add(new Prefix(field.get()));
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

    private static Optional<TextField> field(String prefix) {
        String folded = Fold.text(prefix);
        return PREFIXES.entrySet().stream()
                .filter(entry -> entry.getValue().stream().map(Fold::text).anyMatch(folded::equals))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
