package org.baoku.survey;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.baoku.model.Internal;
import org.baoku.model.Text;

/** One column: exact counts of what is cheap to tell, and an even sample of its cells for the rest. */
@Internal
public final class ColumnSurvey {
    private static final int SAMPLE = 400;

    /** How many different cells are told apart before their share is taken to hold for the rest. */
    private static final int MOST_DISTINCT = 5000;

    private final String heading;
    private final List<String> sample = new ArrayList<>();
    private final SplittableRandom chance = new SplittableRandom(0);
    private final Set<Integer> distinct = new HashSet<>();
    private final Set<String> placeholders = new TreeSet<>();
    private final Map<Markup, Long> marked = new EnumMap<>(Markup.class);
    private final CountsUp countsUp = new CountsUp();
    private String first = "";
    private long cells;
    private long cellsCompared;
    private long rowsFilled;
    private long lastRow;

    ColumnSurvey(String heading) {
        this.heading = heading;
    }

    void see(long row, String cell) {
        String text = Text.trim(cell);
        if (text.isEmpty() || text.equals("-")) {
            return;
        }
        if (Placeholders.isOne(text)) {
            placeholders.add(text);
            return;
        }
        first = cells++ == 0 ? text : first;
        rowsFilled += row == lastRow ? 0 : 1;
        lastRow = row;
        countsUp.see(text);
        if (distinct.size() < MOST_DISTINCT) {
            distinct.add(text.hashCode());
            cellsCompared++;
        }
        for (Markup markup : Markup.in(text)) {
            marked.merge(markup, 1L, Long::sum);
        }
        keepByChance(text);
    }

    /** Reservoir sampling: at any moment, each cell so far is as likely to be in the sample as any other. */
    private void keepByChance(String text) {
        long place = sample.size() < SAMPLE ? sample.size() : chance.nextLong(cells);
        if (place == sample.size() && place < SAMPLE) {
            sample.add(text);
        } else if (place < SAMPLE) {
            sample.set((int) place, text);
        }
    }

    public String heading() {
        return heading;
    }

    /** Its first cell that has a value, or empty text. */
    public String first() {
        return first;
    }

    public List<String> sample() {
        return List.copyOf(sample);
    }

    public long rowsFilled() {
        return rowsFilled;
    }

    /** Whether some row has several values under this heading. */
    public boolean repeatsInARow() {
        return cells > rowsFilled;
    }

    /** From near 0, if all its cells are the same, to 1, if no two are. */
    public double variety() {
        return cellsCompared == 0 ? 0 : (double) distinct.size() / cellsCompared;
    }

    /** The cells seen that may be a word for nothing, such as {@code NULL}. They count as blank in all else here. */
    public List<String> placeholders() {
        return List.copyOf(placeholders);
    }

    /** The share of its cells that have some markup. */
    public double share(Markup markup) {
        return cells == 0 ? 0 : (double) marked.getOrDefault(markup, 0L) / cells;
    }

    /** Whether its cells are 1, 2, 3 and so on, or start from 0, with hardly a break. */
    public boolean countsRows() {
        return countsUp.holds(cells);
    }
}
