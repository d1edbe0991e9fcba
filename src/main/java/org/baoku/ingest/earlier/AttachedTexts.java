package org.baoku.ingest.earlier;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.model.PageText.Origin;
import org.baoku.model.StoredFile;
import org.baoku.scantext.Sidecars.Reading;

/** Joins what an attached file has in it, what lies beside it, and what its record knew of the same bytes. */
@Internal
public final class AttachedTexts {
    private static final Set<Origin> FROM_BESIDE = EnumSet.of(Origin.ALTO, Origin.HOCR, Origin.PLAIN);

    private AttachedTexts() {}

    /**
     * Each page gets its most trusted text, and of two alike the newer. A sound sidecar replaces all that earlier ones
     * gave. A missing or broken one takes nothing away.
     *
     * @param supplied the file came this time, so a sidecar that is not there has no fault any more
     */
    public static StoredFile joined(StoredFile file, boolean supplied, Reading beside, List<StoredFile> earlier) {
        StoredFile known = earlier.stream()
                .filter(other -> other.sha256().equals(file.sha256()))
                .max(Comparator.comparing(other -> other.name().equals(file.name())))
                .orElse(file);
        boolean replaced = !beside.texts().isEmpty() && !beside.broken();
        List<PageText> staying = known.texts().stream()
                .filter(text -> !(replaced && FROM_BESIDE.contains(text.origin())))
                .toList();
        StoredFile joined = file.withTexts(staying);
        for (PageText text : file.texts()) {
            joined = FROM_BESIDE.contains(text.origin()) ? joined : joined.offered(text);
        }
        for (PageText text : beside.texts()) {
            joined = joined.offered(text);
        }
        return supplied || !beside.equals(Reading.NOTHING) ? joined.withTextFaults(beside.faults()) : joined;
    }
}
