package org.baoku.source.rows;

import org.baoku.model.Bilingual;
import org.baoku.model.Internal;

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

    /** Says the oddity, if any row had it, and then the rows. */
    public void tell(Output out, String oddity) {
        if (count > 0) {
            out.detected(oddity + " " + rows().en());
        }
    }

    /** Gives the warning, if any row had the oddity, after the source's name and the rows. */
    public void warn(Output out, String name, Bilingual warning) {
        if (count > 0) {
            out.warn(new Bilingual(
                    "%s %s: %s".formatted(name, rows().en(), warning.en()),
                    "%s %s：%s".formatted(name, rows().zh(), warning.zh())));
        }
    }

    private Bilingual rows() {
        return count == 1
                ? new Bilingual("row %s", "第 %s 列").formatted(first)
                : new Bilingual("row %s and %s more", "第 %s 列及另外 %s 列").formatted(first, count - 1);
    }
}
