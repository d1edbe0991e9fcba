package org.baoku.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.baoku.search.query.Expression;
import org.baoku.search.query.Scope;
import org.baoku.search.query.TextField;
import org.baoku.search.record.ScanPage;
import org.baoku.search.record.Searchable;

/** Shows a record as a hit, with the phrases that were sought marked in its own characters. */
final class Highlighter {
    private static final Comparator<MarkedText> BY_WORTH = Comparator.comparingLong(MarkedText::phrasesFound)
            .thenComparingInt(marked -> marked.text().length());

    private record OnPage(ScanPage page, MarkedText text) {}

    private final Marker marker;
    private final Marker forSnippets;
    private final long soughtInTexts;
    private final long soughtOnScans;

    Highlighter(List<Expression.Phrase> sought) {
        marker = new Marker(sought.stream());
        // A card shows its title anyway, and a creator or a subject would say less than its description.
        forSnippets = new Marker(sought.stream()
                .filter(phrase -> phrase.isSoughtIn(TextField.SCAN) || phrase.scope() instanceof Scope.Columns));
        soughtInTexts = forSnippets.count(scope -> scope != TextField.SCAN);
        soughtOnScans = forSnippets.count(TextField.class::isInstance);
    }

    Hit hit(Searchable record) {
        String title = record.title();
        Function<String, MarkedText> marking = forSnippets.within(record);
        Optional<MarkedText> catalogued = bestMatch(record.texts(TextField.ALL), title, marking)
                .or(() -> marking.apply(title).phrasesFound() == soughtInTexts
                        ? Optional.empty()
                        : bestMatch(record.particulars().texts(), title, marking));
        Optional<OnPage> scan =
                bestPage(record, catalogued.map(MarkedText::phrasesFound).orElse(0L));
        return new Hit(
                record.key(),
                record.graph(),
                marker.within(record).apply(title).whole(),
                scan.map(OnPage::text)
                        .or(() -> catalogued)
                        .or(() -> record.summary().map(summary -> MarkedText.of(summary, List.of())))
                        .map(MarkedText::snippet)
                        .orElse(List.of()),
                record.dating().date(),
                scan.map(OnPage::page));
    }

    /** The first page that has the most phrases, if those are more than a number. */
    private Optional<OnPage> bestPage(Searchable record, long toBeat) {
        OnPage best = null;
        long most = toBeat;
        for (var pages = ScanPage.textsOf(record.graph()).iterator(); most < soughtOnScans && pages.hasNext(); ) {
            ScanPage.Written written = pages.next();
            MarkedText marked = forSnippets.onScan(written.running());
            if (marked.phrasesFound() > most) {
                most = marked.phrasesFound();
                best = new OnPage(written.page(), marked);
            }
        }
        return Optional.ofNullable(best);
    }

    private static Optional<MarkedText> bestMatch(
            Set<String> texts, String title, Function<String, MarkedText> marking) {
        return texts.stream()
                .filter(text -> !title.contains(text))
                .map(marking)
                .filter(marked -> !marked.matches().isEmpty())
                .max(BY_WORTH);
    }
}
