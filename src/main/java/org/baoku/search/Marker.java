package org.baoku.search;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.search.Expression.Phrase;

/**
 * Finds the words of a query in a text, by the rules of the index. Every word that the query seeks is found, whether or
 * not the text has the others; a word that it excludes is not. It may be shared between threads.
 */
@Internal
public final class Marker {
    private final Set<List<String>> phrases;

    Marker(Expression expression) {
        phrases = expression
                .sought()
                .filter(phrase -> phrase.field() == TextField.ALL)
                .map(Phrase::units)
                .collect(toSet());
    }

    /** For the words as typed. {@link SearchIndex#marker} adds a person's other names, as a search does. */
    public static Marker of(String query) {
        return new Marker(QueryParser.parse(query).expression());
    }

    /** In the order of their starts. Hits of different words may overlap. */
    public List<ScanHit> hitsOn(PageText page) {
        var running =
                new RunningText(page.lines().stream().map(PageText.Line::text).collect(joining("\n")));
        int[] starts = new int[page.lines().size() + 1];
        for (int line = 0; line < page.lines().size(); line++) {
            starts[line + 1] = starts[line] + page.lines().get(line).text().length() + 1;
        }
        return MarkedText.of(running.text(), phrases).matches().stream()
                .map(match -> new ScanHit(
                        running.text().substring(match.start(), match.end()),
                        places(starts, running.origin(match.start()), running.origin(match.end() - 1) + 1)))
                .distinct()
                .toList();
    }

    private static List<ScanHit.Place> places(int[] lineStarts, int from, int to) {
        var places = new ArrayList<ScanHit.Place>();
        int found = Arrays.binarySearch(lineStarts, from);
        for (int line = found >= 0 ? found : -found - 2; lineStarts[line] < to; line++) {
            int start = lineStarts[line];
            places.add(new ScanHit.Place(
                    line, Math.max(from, start) - start, Math.min(to, lineStarts[line + 1] - 1) - start));
        }
        return List.copyOf(places);
    }
}
