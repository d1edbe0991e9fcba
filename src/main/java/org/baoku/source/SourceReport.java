package org.baoku.source;

import java.util.List;
import java.util.Objects;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What reading a source showed.
 *
 * @param detected what was worked out unasked, as phrases for the summary: "encoding CP950", "header in row 4"
 * @param bookmark what to pass as {@link SourceOptions#bookmark} next time, if the source can give changes alone
 * @param whole whether every record was read, and not only the changes since a bookmark
 * @param warnings what may have been misread, each with its row and the way out. Like ones are counted, so there are few.
 * @param phrases {@code detected} in both languages
 */
public record SourceReport(
        List<String> headings,
        List<String> detected,
        @Nullable String bookmark,
        boolean whole,
        @Internal List<Bilingual> warnings,
        @Internal List<Bilingual> phrases) {
    @Internal
    public SourceReport {}

    @Internal
    public static SourceReport of(
            List<String> headings,
            List<Bilingual> phrases,
            @Nullable String bookmark,
            boolean whole,
            List<Bilingual> warnings) {
        return new SourceReport(
                headings,
                phrases.stream().map(Bilingual::en).toList(),
                bookmark,
                whole,
                List.copyOf(warnings),
                List.copyOf(phrases));
    }

    @Internal
    public SourceReport(
            List<String> headings,
            List<String> detected,
            @Nullable String bookmark,
            boolean whole,
            List<Bilingual> warnings) {
        this(
                headings,
                detected,
                bookmark,
                whole,
                warnings,
                detected.stream().map(Bilingual::same).toList());
    }

    public SourceReport(List<String> headings, List<String> detected, @Nullable String bookmark, boolean whole) {
        this(headings, detected, bookmark, whole, List.of());
    }

    public SourceReport(List<String> headings, List<String> detected) {
        this(headings, detected, null, true);
    }

    /** The phrases only translate {@code detected}, so a report that was made without them is equal all the same. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SourceReport report
                && headings.equals(report.headings)
                && detected.equals(report.detected)
                && Objects.equals(bookmark, report.bookmark)
                && whole == report.whole
                && warnings.equals(report.warnings);
    }

    @Override
    public int hashCode() {
        return Objects.hash(headings, detected, bookmark, whole, warnings);
    }
}
