package org.baoku.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.baoku.search.Expression.Phrase;

/** Shows a record as a hit, with the phrases that were sought marked in its own characters. */
final class Highlighter {
    private static final Comparator<MarkedText> BY_WORTH = Comparator.comparingLong(MarkedText::phrasesFound)
            .thenComparingInt(marked -> marked.text().length());

    private final Set<List<String>> inTitle;
    private final Set<List<String>> inText;

    Highlighter(List<Phrase> sought) {
        inTitle = sought.stream()
                .filter(phrase -> phrase.field() == TextField.ALL || phrase.field() == TextField.TITLE)
                .map(Phrase::units)
                .collect(Collectors.toSet());
        inText = sought.stream()
                .filter(phrase -> phrase.field() == TextField.ALL)
                .map(Phrase::units)
                .collect(Collectors.toSet());
    }

    Hit hit(Searchable record) {
        var title = MarkedText.of(record.title(), inTitle);
        return new Hit(
                record.key(),
                record.graph(),
                title.whole(),
                snippet(record, title.text()),
                record.dating().date());
    }

    private List<Span> snippet(Searchable record, String title) {
        return bestMatch(record.texts(TextField.ALL), title)
                .or(() -> isInTitle(title)
                        ? Optional.empty()
                        : bestMatch(record.particulars().texts(), title))
                .or(() -> record.summary().map(summary -> MarkedText.of(summary, Set.of())))
                .map(MarkedText::snippet)
                .orElse(List.of());
    }

    private boolean isInTitle(String title) {
        return MarkedText.of(title, inText).phrasesFound() == inText.size();
    }

    private Optional<MarkedText> bestMatch(Set<String> texts, String title) {
        return texts.stream()
                .filter(text -> !title.contains(text))
                .map(text -> MarkedText.of(text, inText))
                .filter(marked -> !marked.matches().isEmpty())
                .max(BY_WORTH);
    }
}
