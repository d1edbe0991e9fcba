package org.baoku.ingest;

import java.util.List;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;

/**
 * What an ingest did, and what it made of its source.
 *
 * @param detected what was worked out unasked, such as the encoding
 * @param phrases the same, in both languages
 */
public record IngestReport(
        Summary summary,
        long rows,
        List<String> detected,
        List<String> unusedHeadings,
        @Internal Surprises surprises,
        @Internal List<Bilingual> phrases) {
    @Internal
    public IngestReport {}

    public IngestReport(Summary summary, long rows, List<String> detected, List<String> unusedHeadings) {
        this(
                summary,
                rows,
                detected,
                unusedHeadings,
                Surprises.NONE,
                detected.stream().map(Bilingual::same).toList());
    }
}
