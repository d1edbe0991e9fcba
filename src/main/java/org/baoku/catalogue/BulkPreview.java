package org.baoku.catalogue;

import java.util.Arrays;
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

    public record FieldChange(Bilingual label, List<String> before, List<String> after) {
        private static final int CONTEXT = 20;

        /** A long text that changes is shown from a little before its first difference to a little after its last. */
        static FieldChange of(Bilingual label, List<String> before, List<String> after) {
            if (before.size() != 1 || after.size() != 1) {
                return new FieldChange(label, before, after);
            }
            int[] old = before.getFirst().codePoints().toArray();
            int[] now = after.getFirst().codePoints().toArray();
            int start = Arrays.mismatch(old, now);
            int end = 0;
            while (end < Math.min(old.length, now.length) - start
                    && old[old.length - 1 - end] == now[now.length - 1 - end]) {
                end++;
            }
            return new FieldChange(label, List.of(middle(old, start, end)), List.of(middle(now, start, end)));
        }

        private static String middle(int[] text, int sameAtStart, int sameAtEnd) {
            int from = Math.max(0, sameAtStart - CONTEXT);
            int to = text.length - Math.max(0, sameAtEnd - CONTEXT);
            return (from > 0 ? "…" : "") + new String(text, from, to - from) + (to < text.length ? "…" : "");
        }
    }

    public record Reason(RecordKey key, Finding finding) {}
}
