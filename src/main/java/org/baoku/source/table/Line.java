package org.baoku.source.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.Text;

/**
 * One row of a sheet or of a text table, before it is known whether it is a title, the header or a record.
 *
 * @param extent how many cells there are up to the last that holds something
 * @param links the target of each cell that is a link, by its column; empty text if it could not be worked out
 */
@Internal
public record Line(long number, List<String> texts, int extent, Map<Integer, String> links) {
    public Line(long number, List<String> texts) {
        this(number, texts, Map.of());
    }

    public Line(long number, List<String> texts, Map<Integer, String> links) {
        this(number, texts, extentOf(texts), links);
    }

    /** A cell without the spaces around it. Those past the line's end are empty. */
    public String trimmed(int column) {
        return column < texts.size() ? Text.trim(texts.get(column)) : "";
    }

    /** The cells that hold something, trimmed. */
    Stream<String> values() {
        return texts.stream().map(Text::trim).filter(text -> !text.isEmpty());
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
