package org.baoku.source.table;

import java.util.List;
import org.baoku.model.Internal;
import org.baoku.model.Text;

/**
 * One row of a sheet or of a text table, before it is known whether it is a title, the header or a record.
 *
 * @param extent how many cells there are up to the last that holds something
 */
@Internal
public record Line(long number, List<String> texts, int extent) {
    public Line(long number, List<String> texts) {
        this(number, texts, extentOf(texts));
    }

    /** How many cells hold something. */
    public int filled() {
        return (int) texts.stream().filter(text -> !isBlank(text)).count();
    }

    private static int extentOf(List<String> texts) {
        int extent = texts.size();
        while (extent > 0 && isBlank(texts.get(extent - 1))) {
            extent--;
        }
        return extent;
    }

    private static boolean isBlank(String text) {
        return Text.trim(text).isEmpty();
    }
}
