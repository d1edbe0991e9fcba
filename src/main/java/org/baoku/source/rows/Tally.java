package org.baoku.source.rows;

import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;

/** The rows that share one oddity, so that it is told once however often it comes. */
@Internal
public final class Tally {
    private long first;
    private long last = -1;
    private long count;

    public void add(long row) {
        if (row != last) {
            first = count++ == 0 ? row : first;
            last = row;
        }
    }

    public long count() {
        return count;
    }

    /** Says the text of that key, with the rows as its argument, if any row had the oddity. */
    public void tell(Output out, String key) {
        if (count > 0) {
            out.detected(Texts.both(key, rows()));
        }
    }

    /** Gives the warning, if any row had the oddity, after the source's name and the rows. */
    public void warn(Output out, String name, Bilingual warning) {
        if (count > 0) {
            out.warn(Texts.both("source.warningInRows", name, rows(), warning));
        }
    }

    private Bilingual rows() {
        return count == 1 ? Texts.both("common.row", first) : Texts.both("source.rowAndMore", first, count - 1);
    }
}
