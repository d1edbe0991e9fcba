package org.baoku.profile;

import java.util.List;
import org.baoku.model.Internal;

/**
 * The headings that a column is found under, beyond its name and aliases.
 *
 * @param exact its profile lists the headings of one table, so no column is found by its name
 * @param own its headings in that table
 * @param further those that it takes after its name and aliases; one that ends in a star stands for all that start so
 * @param prefixes what may stand before any column's name
 * @param ids for the id column: those that give the id where a source has such prefixes, and not the column's name
 */
@Internal
public record Headings(boolean exact, List<String> own, List<String> further, List<String> prefixes, List<String> ids) {
    static final Headings NONE = new Headings(false, List.of(), List.of(), List.of(), List.of());
}
