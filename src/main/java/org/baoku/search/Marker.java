package org.baoku.search;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.model.RecordKey;
import org.baoku.rdf.RecordGraph;
import org.baoku.search.MarkedText.Sought;
import org.baoku.search.query.Expression.Phrase;
import org.baoku.search.query.Scope;
import org.baoku.search.query.TextField;
import org.baoku.search.record.Searchable;
import org.baoku.search.text.RunningText;

/**
 * Finds the words of a query in a text, by the rules of the index. Every word that the query seeks is found, whether or
 * not the text has the others; a word that it excludes is not. It may be shared between threads.
 */
@Internal
public final class Marker {
    private final List<Sought> inCatalogue;
    private final List<Sought> onScans;

    Marker(Stream<Phrase> sought) {
        List<Phrase> phrases = sought.distinct().toList();
        inCatalogue = phrases.stream()
                .filter(phrase -> phrase.scope() != TextField.SCAN)
                .map(phrase -> Sought.of(phrase, phrase.words()))
                .toList();
        onScans = phrases.stream()
                .filter(phrase -> phrase.isSoughtIn(TextField.SCAN))
                .flatMap(phrase -> phrase.asPrinted().stream().map(words -> Sought.of(phrase, words)))
                .toList();
    }

    /** In the order of their starts. Hits of different words may overlap. */
    public List<ScanHit> hitsOn(PageText page) {
        var running =
                new RunningText(page.lines().stream().map(PageText.Line::text).collect(joining("\n")));
        int[] starts = new int[page.lines().size() + 1];
        for (int line = 0; line < page.lines().size(); line++) {
            starts[line + 1] = starts[line] + page.lines().get(line).text().length() + 1;
        }
        return onScan(running).matches().stream()
                .map(match -> new ScanHit(
                        running.text().substring(match.start(), match.end()),
                        places(starts, running.origin(match.start()), running.origin(match.end() - 1) + 1)))
                .distinct()
                .toList();
    }

    /** Cuts any of a record's own texts into spans. A word that is sought in a field is marked in its values alone. */
    public Function<String, List<Span>> within(RecordKey key, RecordGraph graph) {
        return within(new Searchable(key, graph)).andThen(MarkedText::whole);
    }

    Function<String, MarkedText> within(Searchable record) {
        var values = new HashMap<Scope, Set<String>>();
        return text -> MarkedText.of(
                text,
                inCatalogue.stream()
                        .filter(sought -> sought.phrase().scope() == TextField.ALL
                                || isAmong(
                                        text,
                                        sought.phrase().scope(),
                                        values.computeIfAbsent(sought.phrase().scope(), record::textsIn)))
                        .toList());
    }

    MarkedText onScan(RunningText text) {
        return MarkedText.of(text.text(), onScans);
    }

    /** How many phrases are sought in the scopes that pass a test. */
    long count(Predicate<Scope> test) {
        return Stream.concat(inCatalogue.stream(), onScans.stream())
                .map(Sought::phrase)
                .filter(phrase -> test.test(phrase.scope()))
                .distinct()
                .count();
    }

    /** A page may show a title as the pieces that it was joined from. */
    private static boolean isAmong(String text, Scope scope, Set<String> values) {
        return values.contains(text)
                || (scope == TextField.TITLE && values.stream().anyMatch(title -> title.contains(text)));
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
