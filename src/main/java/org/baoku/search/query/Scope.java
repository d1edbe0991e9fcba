package org.baoku.search.query;

import java.util.List;
import org.baoku.model.Internal;

/** Where a word is looked for. */
@Internal
public sealed interface Scope permits TextField, Scope.Columns {
    /** The columns that go by one name, each in its own collection. */
    record Columns(List<NamedField> fields) implements Scope {}
}
