package org.baoku.catalogue;

import java.util.List;
import java.util.Map;
import org.baoku.model.Bilingual;
import org.baoku.model.Finding;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;

/**
 * What a change to many records would do.
 *
 * @param versions those that it changes, and that nothing else may take the place of
 * @param same how many records it leaves as they are
 * @param passedOver how many cannot take it, by the reason
 * @param held how many it would make fail their checks, and {@code reasons} the first few findings
 * @param published how many it would publish that are not published now
 * @param closed how many it would take from the public, though it is no withdrawal
 */
@Internal
public record BulkPreview(
        List<Long> versions,
        long same,
        Map<Bilingual, Long> passedOver,
        List<Example> examples,
        long held,
        List<Reason> reasons,
        long published,
        long closed) {
    /** One record, and the fields that differ. */
    public record Example(RecordKey key, String title, List<FieldChange> fields) {}

    public record FieldChange(Bilingual label, List<String> before, List<String> after) {}

    public record Reason(RecordKey key, Finding finding) {}
}
