package org.baoku.plan;

import java.util.List;
import org.baoku.config.Intake;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What the user said of an ingest. The rest is worked out.
 *
 * @param title what readers should call a new collection
 * @param closed the headings to make staff only
 * @param opened the headings to make public
 */
@Internal
public record Wishes(
        @Nullable String collection, @Nullable String title, Intake options, List<String> closed, List<String> opened) {
    boolean opensOrCloses() {
        return !closed.isEmpty() || !opened.isEmpty();
    }
}
