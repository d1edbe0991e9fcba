package org.baoku.ledger;

import java.util.List;
import org.baoku.model.Internal;

/**
 * How a collection's records are offered to harvesters.
 *
 * @param repository the repository id in their OAI identifiers
 * @param formats the metadata prefixes of a record that lacks nothing; none if the collection is not harvested
 * @param catalog the classification paths, which with the title make its sets
 */
@Internal
public record Offer(String repository, List<String> formats, String title, List<String> catalog) {
    static final Offer NONE = new Offer("", List.of(), "", List.of());
}
