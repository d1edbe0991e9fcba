package org.baoku.rml.input;

import java.util.List;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/** A logical source: its rows, or whatever its iterator selects, numbered from 0. */
@Internal
public interface Input {
    /** What messages call it. */
    String name();

    int size();

    /**
     * Reads a column's name, a JSONPath or an XPath.
     *
     * @throws org.baoku.model.Refusal if it is malformed, or names a column that is not there
     */
    Reference reference(String expression);

    /** What an expression gives in each row. */
    interface Reference {
        List<String> values(int row);

        /** The IRI of the datatype that a database gives the value, unless it is text. */
        default @Nullable String datatype(int row) {
            return null;
        }
    }
}
