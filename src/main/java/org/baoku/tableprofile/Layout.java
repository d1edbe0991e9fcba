package org.baoku.tableprofile;

import java.util.List;
import java.util.Map;
import org.baoku.model.Internal;
import org.baoku.roles.Assignment;

/**
 * How columns are shown to readers. Those that it does not name keep their places and their labels.
 *
 * @param labels each is for both languages
 */
@Internal
public record Layout(List<Assignment> order, Map<Assignment, String> labels) {
    public static final Layout AS_IT_IS = new Layout(List.of(), Map.of());
}
