package org.baoku.web.site.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.baoku.rdf.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A record's text, with the language that it is said to be in, or none. Cataloguers put Chinese and a foreign language
 * in one cell, so a page marks each run by its script, for the fonts and for screen readers.
 */
public record Words(String text, String language) {
    private static final Pattern FOREIGN = Pattern.compile("(?<th>[\\u0E00-\\u0E7F][\\u0E00-\\u0E7F ]*+)"
            + "|(?<km>[\\u1780-\\u17FF][\\u1780-\\u17FF ]*+)"
            + "|[A-Za-zÀ-ɏḀ-ỿ][A-Za-zÀ-ɏḀ-ỿ0-9 ,.:;'’“”!?-]*+");
    private static final Pattern VIETNAMESE = Pattern.compile("[ăĂđĐơƠưƯẠ-ỹ]");

    /** A stretch in one language, which is null if nothing tells. */
    public record Run(String text, @Nullable String language) {}

    public static Words of(String text) {
        return new Words(text, "");
    }

    public static Words of(Node node) {
        return new Words(Terms.text(node), node.isLiteral() ? node.getLiteralLanguage() : "");
    }

    /** Its lines that are not blank. */
    public List<Words> paragraphs() {
        return text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> new Words(line.strip(), language))
                .toList();
    }

    public List<Run> runs() {
        if (!language.isEmpty() && !language.startsWith("zh")) {
            return List.of(new Run(text, language));
        }
        var runs = new ArrayList<Run>();
        int done = 0;
        for (var foreign = FOREIGN.matcher(text); foreign.find(); ) {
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

    private void addOwn(List<Run> runs, String part) {
        if (part.codePoints().anyMatch(Character::isIdeographic)) {
            runs.add(new Run(part, language.isEmpty() ? "zh-Hant" : language));
        } else if (!part.isEmpty()) {
            runs.add(new Run(part, null));
        }
    }
}
