package org.baoku.ingest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baoku.model.Finding;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/** Counts findings by their check and their column, so that the first few of a kind can stand for the rest. */
@Internal
public final class LikeFindings {
    /** How many of a kind are worth reading. */
    private static final int SHOWN = 3;

    /** The first finding of a kind, and how many there are of it. */
    public record Group(Finding first, long count) {
        /** How many were not worth showing. */
        public long more() {
            return count - SHOWN;
        }
    }

    private record Kind(
            Finding.Severity severity,
            String code,
            @Nullable String column,
            @Nullable String field) {}

    private final Map<Kind, Group> groups = new LinkedHashMap<>();

    /** Counts a finding, and says whether it is among the first few of its kind. */
    public boolean add(Finding finding) {
        var kind = new Kind(
                finding.severity(),
                finding.code(),
                finding.place().column(),
                finding.place().field());
        return groups.merge(kind, new Group(finding, 1), (old, one) -> new Group(old.first, old.count + 1)).count
                <= SHOWN;
    }

    /** Counts some findings, and gives those that are among the first few of their kinds. */
    public List<Finding> addAll(List<Finding> findings) {
        var shown = new ArrayList<Finding>();
        for (Finding finding : findings) {
            if (add(finding)) {
                shown.add(finding);
            }
        }
        return shown;
    }

    /** The kinds that have more than were worth showing. */
    public List<Group> repeated() {
        return groups.values().stream().filter(group -> group.more() > 0).toList();
    }
}
