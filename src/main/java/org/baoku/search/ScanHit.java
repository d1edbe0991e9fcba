package org.baoku.search;

import java.util.List;
import org.baoku.model.Internal;

/**
 * One match of a query on a page of a scan.
 *
 * @param text as it was printed, without what the ends of lines put into it
 * @param places one for each line that it touches, in reading order
 */
@Internal
public record ScanHit(String text, List<Place> places) {
    /**
     * A part of a line, as {@link String#substring} takes it.
     *
     * @param line its index among the page's lines
     */
    public record Place(int line, int start, int end) {}
}
