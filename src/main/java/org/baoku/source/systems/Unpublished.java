package org.baoku.source.systems;

import org.baoku.model.Texts;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.Tally;

/** What another system did not show to the public. Baoku would show it, so it is left out, and the user is told. */
final class Unpublished {
    private final Tally records = new Tally();
    private final Tally parts = new Tally();

    void record(long row) {
        records.add(row);
    }

    /** A value or a file of a record that is itself public. */
    void partOf(long row) {
        parts.add(row);
    }

    void warn(Output out, String name) {
        records.warn(out, name, Texts.both("source.recordIsNotPublic"));
        parts.warn(out, name, Texts.both("source.valueOrFileIs"));
    }
}
