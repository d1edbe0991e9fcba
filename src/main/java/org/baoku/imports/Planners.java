package org.baoku.imports;

import java.util.LinkedHashMap;
import java.util.SequencedMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.baoku.model.Internal;
import org.baoku.plan.Planner;
import org.jspecify.annotations.Nullable;

/** Keeps the last few planners, so that a table is read once for all its previews and runs. */
@Internal
public final class Planners {
    private static final int KEPT = 3;

    private final SequencedMap<String, Planner> idle = new LinkedHashMap<>();

    /** Lends the planner of some rows to one piece of work at a time. The key must change whenever those rows do. */
    public <T> T with(String key, Supplier<Planner> fresh, Function<Planner, T> work) {
        Planner kept = take(key);
        Planner planner = kept != null ? kept : fresh.get();
        try {
            return work.apply(planner);
        } finally {
            putBack(key, planner);
        }
    }

    synchronized void clear() {
        idle.values().forEach(Planner::close);
        idle.clear();
    }

    private synchronized @Nullable Planner take(String key) {
        return idle.remove(key);
    }

    private synchronized void putBack(String key, Planner planner) {
        if (idle.putIfAbsent(key, planner) != null) {
            planner.close();
        } else if (idle.size() > KEPT) {
            idle.pollFirstEntry().getValue().close();
        }
    }
}
