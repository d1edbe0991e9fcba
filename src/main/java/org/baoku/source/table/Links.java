package org.baoku.source.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.baoku.model.Cell;
import org.baoku.model.Texts;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.Tally;

/**
 * Keeps the targets of a sheet's links. A column of addresses takes them in place of words such as "View online". Any
 * other column keeps its text, and its targets come under a heading of their own: {@code title.link}.
 */
final class Links {
    private static final Pattern ADDRESS_HEADING = Pattern.compile(
            "(?i:(?<![a-z])(?:ur[li]s?|(?:hyper|perma)?links?|href|web ?(?:site|page)|homepage)(?![a-z]))"
                    + "|[a-z](?:U[Rr][LlIi]|Link)|網址|网址|連結|鏈結|链接|網頁|網站");
    private static final Pattern WEB = Pattern.compile("(?i)(?:https?|ftp)://\\S.*");

    private final Set<Integer> labelColumns = new HashSet<>();
    private final Set<String> headings = new LinkedHashSet<>();
    private final Tally unknown = new Tally();
    private final Tally misleading = new Tally();

    /** A column that shows only the same words for different targets is one of addresses, whatever its heading. */
    Links(List<Line> firstRows) {
        firstRows.stream()
                .flatMap(line -> line.links().keySet().stream())
                .distinct()
                .forEach(column -> {
                    var filled = firstRows.stream()
                            .filter(line -> !line.trimmed(column).isEmpty())
                            .toList();
                    if (filled.stream()
                                            .map(line -> line.trimmed(column))
                                            .distinct()
                                            .count()
                                    == 1
                            && filled.stream()
                                            .map(line -> line.links().getOrDefault(column, ""))
                                            .distinct()
                                            .count()
                                    == filled.size()
                            && filled.size() > 2) {
                        labelColumns.add(column);
                    }
                });
    }

    /** Puts a line's targets among its cells. */
    void addTo(List<Cell> cells, Line line) {
        int width = cells.size();
        new TreeMap<>(line.links()).headMap(width).forEach((column, target) -> {
            String heading = cells.get(column).heading();
            String shown = line.trimmed(column);
            if (target.isEmpty()) {
                unknown.add(line.number());
            } else if (WEB.matcher(target).matches()
                    && (labelColumns.contains(column)
                            || ADDRESS_HEADING.matcher(heading).find())) {
                if (WEB.matcher(shown).matches() && !isSame(shown, target)) {
                    misleading.add(line.number());
                }
                cells.set(
                        column,
                        new Cell(heading, WEB.matcher(shown).matches() && isSame(shown, target) ? shown : target));
            } else if (!isSame(shown, target)) {
                headings.add(heading + ".link");
                cells.add(new Cell(heading + ".link", target));
            }
        });
    }

    /** The headings that were added. */
    Set<String> headings() {
        return headings;
    }

    void warn(Output out, String name) {
        unknown.warn(out, name, Texts.both("source.formulaWorksOutLink"));
        misleading.warn(out, name, Texts.both("source.cellShowsOneAddress"));
    }

    private static boolean isSame(String shown, String target) {
        return bare(shown).equals(bare(target));
    }

    private static String bare(String address) {
        String bare = address.replaceFirst("^mailto:", "").replaceFirst("/$", "");
        try {
            return URLDecoder.decode(bare, UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return bare;
        }
    }
}
