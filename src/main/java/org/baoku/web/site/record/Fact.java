package org.baoku.web.site.record;

import java.util.List;
import org.apache.jena.graph.Node;
import org.baoku.model.Internal;
import org.baoku.web.site.page.Link;

/** A labelled property and its values, in their typed order. */
public record Fact(Node property, String label, List<Link> values) {
    private static final int LONGEST_LINE = 80;

    /** Whether its values are running text. */
    @Internal
    public boolean isPassage() {
        return values.stream()
                        .allMatch(value -> value.href() == null && value.note().isEmpty())
                && values.stream()
                        .map(Link::text)
                        .anyMatch(text -> text.length() > LONGEST_LINE || text.contains("\n"));
    }
}
