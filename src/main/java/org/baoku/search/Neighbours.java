package org.baoku.search;

import java.util.Optional;
import org.baoku.model.Internal;

/**
 * Where a record stands among the results of a search.
 *
 * @param number from 1
 * @param next empty at the end of the results, or of those that can be paged through
 */
@Internal
public record Neighbours(int number, long total, Optional<Hit> previous, Optional<Hit> next) {}
