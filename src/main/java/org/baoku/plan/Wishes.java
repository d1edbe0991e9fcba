package org.baoku.plan;

import java.util.List;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.model.Internal;
import org.baoku.roles.Assignment;
import org.baoku.roles.Columns;
import org.baoku.tableprofile.Layout;
import org.jspecify.annotations.Nullable;

/**
 * What the user said of an ingest. The rest is worked out.
 *
 * @param title what readers should call a new collection
 * @param closed the headings to make staff only
 * @param opened the headings to make public
 * @param revision it has the last word, and gives a new collection a profile made from its table
 */
@Internal
public record Wishes(
        @Nullable String collection,
        @Nullable String title,
        Intake options,
        List<String> closed,
        List<String> opened,
        @Nullable Revision revision) {

    public Wishes(
            @Nullable String collection,
            @Nullable String title,
            Intake options,
            List<String> closed,
            List<String> opened) {
        this(collection, title, options, closed, opened, null);
    }

    /** The roles once the revision has been laid over them. The collection is null if it is new. */
    List<Assignment> revise(List<Assignment> roles, Columns columns, @Nullable Collection saved) {
        return revision == null ? roles : revision.over(roles, columns, saved);
    }

    Layout layout(List<Assignment> roles) {
        return revision == null ? Layout.AS_IT_IS : revision.layout(roles);
    }

    boolean opensOrCloses() {
        return !closed.isEmpty() || !opened.isEmpty() || revision != null;
    }
}
