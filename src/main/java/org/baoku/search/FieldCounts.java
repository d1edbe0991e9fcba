package org.baoku.search;

import java.util.List;
import org.baoku.model.Internal;

/**
 * How the results are spread over one of the profiles' own fields.
 *
 * @param counts the most used values first; of a path, the next level in natural order, each as its whole path
 */
@Internal
public record FieldCounts(String field, boolean isPath, List<Count> counts) {}
