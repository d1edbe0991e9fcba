package org.baoku.web.site.page;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.baoku.model.Internal;
import org.baoku.rdf.Terms;
import org.baoku.search.Span;
import org.jspecify.annotations.Nullable;

/**
 * A record's text, with the language that it is said to be in, or none. Cataloguers put Chinese and a foreign language
 * in one cell, so a page marks each run by its script, for the fonts and for screen readers.
 *
 * @param marks the places in the text of the words that a reader has searched for
 */
public record Words(String text, String language, @Internal BitSet marks) {
    private static final Pattern FOREIGN = Pattern.compile("(?<th>[\\u0E00-\\u0E7F][\\u0E00-\\u0E7F ]*+)"
            + "|(?<km>[\\u1780-\\u17FF][\\u1780-\\u17FF ]*+)"
            + "|[A-Za-zÀ-ɏḀ-ỿ][A-Za-zÀ-ɏḀ-ỿ0-9 ,.:;'’“”!?-]*+");
    private static final Pattern VIETNAMESE = Pattern.compile("[ăĂđĐơƠưƯẠ-ỹ]");

    /** A stretch in one language, which is null if nothing tells. */
    public record Run(
            String text,
            @Nullable String language,
            @Internal List<Span> spans) {
        public Run(String text, @Nullable String language) {
            this(text, language, List.of(new Span(text, false)));
        }
    }

    public Words(String text, String language) {
        this(text, language, new BitSet(0));
    }

    public static Words of(String text) {
        return new Words(text, "");
    }

    public static Words of(Node node) {
        return new Words(Terms.text(node), node.isLiteral() ? node.getLiteralLanguage() : "");
    }

    /** With the marks of some spans, which make up the whole of its text. */
    @Internal
    public Words marked(List<Span> spans) {
        var places = new BitSet();
        int at = 0;
        for (Span span : spans) {
            places.set(at, at + span.text().length(), span.isMatch());
            at += span.text().length();
        }
        return new Words(text, language, places);
    }

    /** Its lines that are not blank. */
    public List<Words> paragraphs() {
        var paragraphs = new ArrayList<Words>();
        int end = 0;
        for (String line :
                text.lines().map(String::strip).filter(each -> !each.isEmpty()).toList()) {
            int start = text.indexOf(line, end);
            end = start + line.length();
            paragraphs.add(new Words(line, language, marks.get(start, end)));
        }
        return List.copyOf(paragraphs);
    }

    public List<Run> runs() {
        var runs = new ArrayList<Run>();
        int start = 0;
        for (Run run : runsByLanguage()) {
            int end = start + run.text.length();
            runs.add(new Run(run.text, run.language, spans(start, end)));
            start = end;
        }
        return runs;
    }

    private List<Span> spans(int start, int end) {
        var spans = new ArrayList<Span>();
        for (int from = start; from < end; ) {
            int change = marks.get(from) ? marks.nextClearBit(from) : marks.nextSetBit(from);
            int to = change < 0 ? end : Math.min(change, end);
            spans.add(new Span(text.substring(from, to), marks.get(from)));
            from = to;
        }
        return List.copyOf(spans);
    }

    private List<Run> runsByLanguage() {
        if (!language.isEmpty() && !language.startsWith("zh")) {
            return List.of(new Run(text, language));
        }
        var runs = new ArrayList<Run>();
        int done = 0;
        for (var foreign = FOREIGN.matcher(mayBeForeign() ? text : ""); foreign.find(); ) {
            String tag = foreign.group("th") != null ? "th" : foreign.group("km") != null ? "km" : "vi";
            if (!tag.equals("vi") || VIETNAMESE.matcher(foreign.group()).find()) {
                addOwn(runs, text.substring(done, foreign.start()));
                runs.add(new Run(foreign.group(), tag));
                done = foreign.end();
            }
        }
        addOwn(runs, text.substring(done));
        return runs;
    }

    /** Every letter that tells a language lies between these two, and Chinese and ASCII do not. */
    private boolean mayBeForeign() {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 'Ă' && text.charAt(i) <= 'ỹ') {
                return true;
            }
        }
        return false;
    }

    private void addOwn(List<Run> runs, String part) {
        if (part.codePoints().anyMatch(Character::isIdeographic)) {
            runs.add(new Run(part, language.isEmpty() ? "zh-Hant" : language));
        } else if (!part.isEmpty()) {
            runs.add(new Run(part, null));
        }
    }
}
