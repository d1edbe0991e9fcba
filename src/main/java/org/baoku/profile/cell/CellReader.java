package org.baoku.profile.cell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads a cell for its values. They are clean, and a blank or a lone dash is none.
 *
 * @param separators what stands between two values
 * @param nothing the words that stand for no value, such as {@code NULL}
 * @param member the one key to take from each object of a JSON or Python literal
 */
@Internal
public record CellReader(
        List<String> separators,
        List<String> nothing,
        Set<Reads> reads,
        @Nullable String member) {
    /** Takes a cell whole, as it was typed. */
    public static final CellReader PLAIN = new CellReader(List.of(), List.of(), Set.of(), null);

    /** What a cell may hold in place of plain text. */
    public enum Reads {
        /** HTML, which gives its text and paragraphs. It implies {@link #ESCAPES}, which would pass for tags. */
        HTML,
        /** R's {@code <U+95B2>}. */
        ESCAPES,
        /** An HTML link, which gives its text; or its target, if {@link #addresses} are asked for. */
        LINKS,
        /** A JSON or Python literal. A list gives several values, and an object what it means to a reader. */
        LISTS
    }

    public CellReader {
        separators = separators.stream()
                .filter(separator -> !separator.isEmpty())
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        nothing = nothing.stream().map(Text::clean).toList();
        reads = Set.copyOf(reads);
    }

    /** This reader, reading one more thing. */
    public CellReader and(Reads more) {
        var all = EnumSet.of(more);
        all.addAll(reads);
        return new CellReader(separators, nothing, all, member);
    }

    public List<String> values(String cell) {
        if (!nothing.isEmpty() && valueOf(cell).isEmpty()) {
            return List.of();
        }
        if (reads.contains(Reads.LISTS) || member != null) {
            Optional<Literal> literal = LiteralParser.parse(Text.trim(cell));
            if (literal.isPresent()) {
                return valuesOf(
                        literal.get().meanings(member).map(this::withoutMarkup).toList());
            }
        }
        return split(withoutMarkup(cell));
    }

    /** The values of a cell in a column of web addresses, where a link stands for its target. */
    public List<String> addresses(String cell) {
        List<String> targets =
                reads.contains(Reads.LINKS) || reads.contains(Reads.HTML) ? Markup.targets(cell) : List.of();
        return targets.isEmpty() ? values(cell) : valuesOf(targets);
    }

    /** The values of plain text, such as a default or a box of a form. An HTML entity never splits it. */
    public List<String> split(String text) {
        if (separators.isEmpty()) {
            return valuesOf(List.of(text));
        }
        String whole = separators.contains("\n") ? unwrapped(text) : text;
        var parts = new ArrayList<String>();
        int start = 0;
        int at = 0;
        while (at < whole.length()) {
            int separator = separatorLength(whole, at);
            if (separator == 0) {
                at += Math.max(1, Markup.entityLength(whole, at));
            } else {
                parts.add(whole.substring(start, at));
                at += separator;
                start = at;
            }
        }
        parts.add(whole.substring(start));
        return valuesOf(parts);
    }

    /** Whether a text has tags or entities that reading it as HTML would change. */
    public static boolean looksLikeHtml(String text) {
        return Markup.looksLikeHtml(text);
    }

    /** Whether a text has an escape such as {@code <U+95B2>}. */
    public static boolean hasEscapes(String text) {
        return Markup.hasEscapes(text);
    }

    private String withoutMarkup(String cell) {
        String text = reads.contains(Reads.ESCAPES) || reads.contains(Reads.HTML) ? Markup.unescaped(cell) : cell;
        if (reads.contains(Reads.HTML)) {
            return Markup.text(text);
        }
        return reads.contains(Reads.LINKS) ? Markup.unlinked(text) : text;
    }

    /** With line feeds alone, and without those before an indented line: that is one value, wrapped to fit. */
    private static String unwrapped(String text) {
        if (text.chars().noneMatch(Character::isISOControl)) {
            return text;
        }
        return text.replaceAll("\r\n?|[\\x0B\f]", "\n").replaceAll("\n[ \t]{4,}", " ");
    }

    private int separatorLength(String text, int at) {
        for (String separator : separators) {
            if (text.startsWith(separator, at)) {
                return separator.length();
            }
        }
        return 0;
    }

    private List<String> valuesOf(List<String> parts) {
        var values = new ArrayList<String>(parts.size());
        parts.forEach(part -> valueOf(part).ifPresent(values::add));
        return values;
    }

    /** The clean text of one value, if it is one. */
    public Optional<String> valueOf(String typed) {
        String text = Text.clean(typed);
        return text.isEmpty() || text.equals("-") || nothing.contains(text) ? Optional.empty() : Optional.of(text);
    }
}
