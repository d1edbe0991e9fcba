package org.baoku.cite;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.model.Internal;

/** A reference in one style, which is built from left to right. Empty text adds nothing, not even its mark. */
@Internal
public final class Citation {
    private static final char FIRST_STRONG_ISOLATE = 0x2068;
    private static final char END_OF_ISOLATE = 0x2069;
    private static final Pattern ENDED = Pattern.compile("[.?!。？！]\\x{2069}?”?$");
    private static final Pattern NUMBER = Pattern.compile("[A-Za-z]?\\d[\\d,、–~ -]*|[一二三四五六七八九十百〇０-９]+");

    public record Run(String text, boolean italic) {}

    private final List<Run> runs = new ArrayList<>();

    Citation() {}

    public List<Run> runs() {
        return List.copyOf(runs);
    }

    public String text() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    /** Adds text, with a mark before it unless it is the first. A full stop is not doubled. */
    Citation add(String mark, String text) {
        return add(mark, text, false);
    }

    Citation addItalic(String mark, String text) {
        return add(mark, text, true);
    }

    /** In quotation marks, which close after the full stop. */
    Citation addQuoted(String mark, String text) {
        return add(mark, "“" + isolated(text) + (ENDED.matcher(text).find() ? "”" : ".”"));
    }

    Citation end(String stop) {
        runs.add(new Run(stop, false));
        return this;
    }

    static String joined(String mark, String... parts) {
        return Stream.of(parts)
                .filter(part -> !part.isEmpty())
                .map(Citation::isolated)
                .collect(Collectors.joining(mark));
    }

    /** A number in a pattern such as {@code vol. #}. What was typed with words of its own stays as it is. */
    static String numbered(String pattern, String number) {
        return NUMBER.matcher(number).matches() ? pattern.replace("#", number) : number;
    }

    /** Keeps text that runs from the right apart from its neighbours, wherever the citation is pasted. */
    static String isolated(String text) {
        return text.indexOf(FIRST_STRONG_ISOLATE) < 0 && Bidi.requiresBidi(text.toCharArray(), 0, text.length())
                ? FIRST_STRONG_ISOLATE + text + END_OF_ISOLATE
                : text;
    }

    private Citation add(String mark, String text, boolean italic) {
        if (text.isEmpty()) {
            return this;
        }
        if (!runs.isEmpty()) {
            boolean ended =
                    mark.startsWith(".") && ENDED.matcher(runs.getLast().text).find();
            runs.add(new Run(ended ? mark.substring(1) : mark, false));
        }
        runs.add(new Run(isolated(text), italic));
        return this;
    }
}
