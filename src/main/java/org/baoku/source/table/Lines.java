package org.baoku.source.table;

import java.util.ArrayDeque;
import java.util.List;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet or of a text table, one at a time. */
@Internal
public interface Lines {
    /**
     * The next line, or null after the last.
     *
     * @throws org.baoku.model.Refusal if it cannot be read
     */
    @Nullable
    Line next();

    /** The next line that is not blank, or null after the last. */
    default @Nullable Line nextFilled() {
        Line line = next();
        while (line != null && line.extent() == 0) {
            line = next();
        }
        return line;
    }

    /** These lines, with one that was taken from them put back in front. */
    default Lines after(Line first) {
        var taken = new ArrayDeque<>(List.of(first));
        return () -> taken.isEmpty() ? next() : taken.remove();
    }
}
