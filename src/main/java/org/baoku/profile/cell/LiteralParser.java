package org.baoku.profile.cell;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baoku.profile.cell.Literal.Items;
import org.baoku.profile.cell.Literal.Members;
import org.baoku.profile.cell.Literal.Scalar;

/** Parses a list or an object as JSON or Python's {@code repr} writes it. No JSON library takes {@code None} or a tuple. */
final class LiteralParser {
    private static final int DEEPEST = 32;
    private static final Pattern NULL = Pattern.compile("null|None|nan|NaN");
    private static final Pattern BARE = Pattern.compile("[tT]rue|[fF]alse|-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    private static final class Malformed extends Exception {
        private static final long serialVersionUID = 1;

        Malformed() {
            super(null, null, false, false);
        }
    }

    private final String text;
    private int at;

    private LiteralParser(String text) {
        this.text = text;
    }

    /** Empty unless the whole text is one list or object. */
    static Optional<Literal> parse(String text) {
        if (!text.startsWith("[") && !text.startsWith("{")) {
            return Optional.empty();
        }
        var parser = new LiteralParser(text);
        try {
            Literal literal = parser.value(0);
            return parser.at == text.length() ? Optional.of(literal) : Optional.empty();
        } catch (Malformed notALiteral) {
            return Optional.empty();
        }
    }

    private Literal value(int depth) throws Malformed {
        if (depth > DEEPEST) {
            throw new Malformed();
        }
        if (take("[")) {
            return items("]", depth);
        }
        if (take("(")) {
            return items(")", depth);
        }
        return take("{") ? members(depth) : scalar();
    }

    private Items items(String end, int depth) throws Malformed {
        var items = new ArrayList<Literal>();
        boolean more = !take(end);
        while (more) {
            items.add(value(depth + 1));
            more = continues(end);
        }
        return new Items(items);
    }

    private Members members(int depth) throws Malformed {
        var members = new LinkedHashMap<String, Literal>();
        boolean more = !take("}");
        while (more) {
            String key = scalar().text();
            if (!take(":") || members.put(key, value(depth + 1)) != null) {
                throw new Malformed();
            }
            more = continues("}");
        }
        return new Members(members);
    }

    private boolean continues(String end) throws Malformed {
        boolean comma = take(",");
        if (take(end)) {
            return false;
        }
        if (!comma) {
            throw new Malformed();
        }
        return true;
    }

    private Scalar scalar() throws Malformed {
        if (take("'") || take("\"") || take("u'") || take("u\"")) {
            return new Scalar(string(text.charAt(at - 1)), true);
        }
        int start = at;
        if (take(NULL)) {
            return new Scalar("", true);
        }
        if (take(BARE)) {
            return new Scalar(text.substring(start, at), false);
        }
        throw new Malformed();
    }

    private String string(char quote) throws Malformed {
        var string = new StringBuilder();
        for (char c = next(); c != quote; c = next()) {
            string.append(c == '\\' ? escaped(next()) : String.valueOf(c));
        }
        return string.toString();
    }

    private String escaped(char c) throws Malformed {
        return switch (c) {
            case 'n' -> "\n";
            case 'r' -> "\r";
            case 't' -> "\t";
            case 'f' -> "\f";
            case 'b' -> "\b";
            case 'x' -> character(2);
            case 'u' -> character(4);
            case 'U' -> character(8);
            case '\\', '/', '\'', '"' -> String.valueOf(c);
            default -> throw new Malformed();
        };
    }

    private String character(int digits) throws Malformed {
        try {
            at += digits;
            return Character.toString(HexFormat.fromHexDigits(text, at - digits, at));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new Malformed();
        }
    }

    private char next() throws Malformed {
        if (at == text.length()) {
            throw new Malformed();
        }
        return text.charAt(at++);
    }

    /** Passes over any spaces, and then over the token if it is next. */
    private boolean take(String token) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private boolean take(Pattern token) {
        Matcher matcher = token.matcher(text).region(at, text.length());
        boolean found = matcher.lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }
}
