package org.baoku.survey;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.baoku.model.Cell;
import org.baoku.model.Internal;
import org.baoku.model.Row;
import org.baoku.model.Text;

/** Tells exactly which cells set a table's rows apart, from eight bytes for each cell of a few columns. */
@Internal
public final class Fingerprints {
    private static final long BLANK = 0;

    private final Map<String, long[]> columns = new HashMap<>();
    private final long[] wholeRows;

    /**
     * Reads the rows once.
     *
     * @param headings the columns that will be asked about
     * @param ignored the columns that make no two rows different
     */
    public Fingerprints(Consumer<Consumer<Row>> rows, List<String> headings, List<String> ignored) {
        var builders = new HashMap<String, LongStream.Builder>();
        headings.forEach(heading -> builders.put(heading, LongStream.builder()));
        var whole = LongStream.builder();
        rows.accept(row -> {
            var firstValues = new HashMap<String, Long>();
            long all = 0;
            for (Cell cell : row.cells()) {
                long print = of(cell.text(), builders.containsKey(cell.heading()));
                if (print != BLANK) {
                    firstValues.putIfAbsent(cell.heading(), print);
                    all += ignored.contains(cell.heading())
                            ? 0
                            : mix(cell.heading().hashCode(), print);
                }
            }
            builders.forEach((heading, builder) -> builder.add(firstValues.getOrDefault(heading, BLANK)));
            whole.add(all);
        });
        builders.forEach(
                (heading, builder) -> columns.put(heading, builder.build().toArray()));
        wholeRows = whole.build().toArray();
    }

    public int rows() {
        return wholeRows.length;
    }

    /** How many rows there are, if those that are the same in every cell count once. */
    public int differentRows() {
        return distinct(wholeRows.clone());
    }

    public int blanks(String heading) {
        return (int)
                Arrays.stream(column(heading)).filter(print -> print == BLANK).count();
    }

    /** How many rows these columns tell apart. */
    public int distinct(List<String> headings) {
        long[] combined = new long[rows()];
        for (String heading : headings) {
            long[] column = column(heading);
            Arrays.setAll(combined, row -> mix(combined[row], column[row]));
        }
        return distinct(combined);
    }

    private long[] column(String heading) {
        return columns.getOrDefault(heading, new long[rows()]);
    }

    private static int distinct(long[] prints) {
        Arrays.sort(prints);
        int count = 0;
        for (int i = 0; i < prints.length; i++) {
            count += i == 0 || prints[i] != prints[i - 1] ? 1 : 0;
        }
        return count;
    }

    /** A cell that may give an id is compared as an id would be: cleaned. */
    private static long of(String cell, boolean clean) {
        String text = clean ? Text.clean(cell) : Text.trim(cell);
        if (text.isEmpty() || text.equals("-") || (Placeholders.isOne(text) && Placeholders.isCertain(text))) {
            return BLANK;
        }
        long print = 1;
        for (int i = 0; i < text.length(); i++) {
            print = mix(print, text.charAt(i));
        }
        return print;
    }

    private static long mix(long print, long next) {
        long mixed = (print * 0x9E3779B97F4A7C15L + next) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 31);
    }
}
