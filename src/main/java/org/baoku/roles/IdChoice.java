package org.baoku.roles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.Row;
import org.baoku.survey.Fingerprints;

/** Finds what tells a table's rows apart, and will still do so in the table's next version. */
@Internal
public final class IdChoice {
    /** An id column may be blank in this share of the rows, which are then held until it is filled in. */
    private static final double MOST_BLANK = 0.01;

    private static final int MOST_CANDIDATES = 6;
    private static final int MOST_HELPERS = 12;

    /** Where ids come from. */
    public sealed interface Ids {
        /** How many rows only repeat another in every cell, and so are no record of their own. */
        int repeats();

        /** They are a column's values. */
        record Typed(String heading, int repeats) implements Ids {}

        /** They are made from some cells. */
        record Made(List<String> key, int repeats) implements Ids {}

        /** They are the rows' numbers, since nothing else tells the rows apart. */
        record Counted(String heading) implements Ids {
            @Override
            public int repeats() {
                return 0;
            }
        }
    }

    private final List<Evidence> titles;
    private final List<Evidence> counters;
    private final List<Evidence> candidates;
    private final List<Evidence> helpers;
    private final List<Evidence> others;
    private final Fingerprints prints;
    private final int different;

    /** Reads the rows once more. They should be those that have a title, since the rest are held anyway. */
    public IdChoice(Columns columns, List<Evidence> free, List<Evidence> titles, Consumer<Consumer<Row>> rows) {
        this.titles = titles;
        counters = columns.all().stream().filter(IdChoice::onlyCounts).toList();
        candidates = best(free.stream().filter(it -> asId(it) > 0), IdChoice::asId, MOST_CANDIDATES);
        helpers = best(free.stream().filter(it -> !it.isEmpty()), IdChoice::asPartOfKey, MOST_HELPERS);
        others = columns.all().stream()
                .filter(it -> !it.isEmpty() && !counters.contains(it))
                .toList();
        List<String> asked = Stream.of(titles, counters, candidates, helpers)
                .flatMap(list -> headings(list).stream())
                .distinct()
                .toList();
        prints = new Fingerprints(rows, asked, headings(counters));
        different = prints.differentRows();
    }

    /** Whether a column does nothing but number the rows, so that sorting them would change it. */
    static boolean onlyCounts(Evidence column) {
        return column.survey().countsRows()
                && (column.says(Role.IDENTIFIER) < Evidence.CLEAR || column.says("counter") >= Evidence.PLAIN)
                && (column.says("counter") > 0 || column.variety() > 0.95)
                && column.says(Role.MONTH) + column.says(Role.DAY) + column.says(Role.DATE) == 0;
    }

    public Ids choose() {
        int repeats = prints.rows() - different;
        Optional<Ids> counted = counters.stream()
                .filter(counter -> prints.blanks(counter.heading()) == 0)
                .filter(counter -> prints.distinct(List.of(counter.heading())) == prints.rows())
                .findFirst()
                .map(counter -> new Ids.Counted(counter.heading()));
        return typed(0).or(() -> typed((int) (MOST_BLANK * prints.rows())))
                .<Ids>map(heading -> new Ids.Typed(heading, repeats))
                .or(() -> counted.filter(any -> repeats > 0))
                .orElseGet(() -> new Ids.Made(key(), repeats));
    }

    private Optional<String> typed(int mostBlanks) {
        return candidates.stream()
                .filter(column -> mostBlanks == 0 || column.says(Role.IDENTIFIER) >= Evidence.CLEAR)
                .map(Evidence::heading)
                .filter(heading -> {
                    int blanks = prints.blanks(heading);
                    return blanks <= mostBlanks
                            && prints.distinct(List.of(heading)) + Math.max(0, blanks - 1) == different;
                })
                .findFirst();
    }

    /** A file's name or an address alone; or the title, with as few other cells as it needs. */
    private List<String> key() {
        for (Evidence column : helpers) {
            boolean names = column.isAddresses() || column.share(Shape.FILE_NAME) >= 0.95;
            if (names && prints.blanks(column.heading()) == 0 && tellsApart(List.of(column.heading()))) {
                return List.of(column.heading());
            }
        }
        var key = new ArrayList<>(headings(titles));
        while (!tellsApart(key)) {
            Optional<String> next = headings(helpers).stream()
                    .filter(heading -> prints.distinct(with(key, heading)) > prints.distinct(key))
                    .min(Comparator.comparingInt(heading -> -prints.distinct(with(key, heading))));
            if (next.isEmpty()) {
                return headings(others);
            }
            key.add(next.get());
        }
        return key;
    }

    private boolean tellsApart(List<String> headings) {
        return prints.distinct(headings) >= different;
    }

    /** A code under an unknown heading scores a half: more than a 編號 that only counts, and less than an "id" that does. */
    private static double asId(Evidence column) {
        double said = column.says(Role.IDENTIFIER);
        if (column.isEmpty()
                || column.variety() < 0.5
                || column.width() > 150
                || column.survey().repeatsInARow()) {
            return 0;
        }
        if (said >= 0.9 || (said > 0 && column.worded() < 0.5 && !column.saysOtherThan(Role.IDENTIFIER))) {
            return column.survey().countsRows() ? said / 2 + 0.01 : 1 + said - (column.isAddresses() ? 0.05 : 0);
        }
        if (column.says("counter") >= Evidence.CLEAR && column.share(Shape.NUMBER) + column.share(Shape.CODE) >= 0.95) {
            return 1;
        }
        boolean coded =
                column.share(value -> Shape.SERIAL.isIn(value) || (Shape.CODE.isIn(value) && !Shape.NUMBER.isIn(value)))
                        >= 0.9;
        boolean padded = column.share(value -> value.matches("0\\d+")) >= 0.1 && column.share(Shape.NUMBER) >= 0.95;
        boolean leading =
                column.isFirst() && column.values().size() >= 10 && column.share(value -> value.matches("\\d+")) == 1;
        boolean other = column.dated() >= 0.5
                || column.share(Shape.FILE_NAME) + column.share(Shape.MEASURE) + column.share(Shape.URL) >= 0.5
                || column.saysOtherThan(Role.IDENTIFIER);
        return (coded || padded || leading) && !other ? 0.5 : 0;
    }

    /** The cells that are least likely to be corrected later come first. */
    private static double asPartOfKey(Evidence column) {
        double steady = asId(column) > 0 || column.says(Role.IDENTIFIER) > 0 || column.share(Shape.FILE_NAME) > 0.5
                ? 3
                : column.dated() >= 0.5 || column.isAddresses() ? 2 : column.isPassages() ? 0.3 : 1;
        return steady * column.fill() * Math.sqrt(column.variety());
    }

    private static List<Evidence> best(Stream<Evidence> columns, ToDoubleFunction<Evidence> score, int most) {
        return columns.sorted(Comparator.comparingDouble(score).reversed())
                .limit(most)
                .toList();
    }

    private static List<String> with(List<String> headings, String heading) {
        return Stream.concat(headings.stream(), Stream.of(heading)).toList();
    }

    private static List<String> headings(List<Evidence> columns) {
        return columns.stream().map(Evidence::heading).toList();
    }
}
