package org.baoku.model;

import java.util.List;

/**
 * One row as its source gave it, blank cells included. A heading may repeat.
 *
 * @param number where a person would look for it: the row that a spreadsheet shows, or its place in a list, from 1
 */
public record Row(long number, List<Cell> cells) {
    public Row {
        cells = List.copyOf(cells);
    }
}
