package org.baoku.rml.input;

import java.util.List;
import java.util.function.UnaryOperator;
import org.baoku.model.Refusal;
import org.baoku.model.Spelling;

/** Finds the column that a reference names. */
final class Columns {
    private Columns() {}

    /** The heading that is the name itself, or else the only one with the same key. */
    static String find(String table, List<String> headings, String name, UnaryOperator<String> key) {
        if (headings.contains(name)) {
            return name;
        }
        List<String> alike = headings.stream()
                .filter(heading -> key.apply(heading).equals(key.apply(name)))
                .distinct()
                .toList();
        if (alike.size() != 1) {
            throw Refusal.of(
                    "rml.noColumn", table, name, Spelling.suggestion(name, headings), String.join(", ", headings));
        }
        return alike.getFirst();
    }
}
