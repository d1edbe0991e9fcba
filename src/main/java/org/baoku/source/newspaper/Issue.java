package org.baoku.source.newspaper;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.model.Digest;
import org.baoku.model.NaturalOrder;
import org.baoku.model.Text;

/**
 * One issue, with its pages in order.
 *
 * @param facts what else is known of it, by heading
 */
record Issue(Key key, String paper, Map<String, String> facts, List<Page> pages) {
    /**
     * What tells an issue from all others, whatever else is in the folder.
     *
     * @param paper its name or its LCCN, or empty if the path gives neither
     * @param edition empty for the first or only one
     */
    record Key(String paper, LocalDate day, String edition) {
        static final Comparator<Key> ORDER = Comparator.comparing(Key::paper, NaturalOrder.TEXT)
                .thenComparing(Key::day)
                .thenComparing(Key::edition, NaturalOrder.TEXT);

        private static final int LONGEST_ID = 180;

        String id() {
            String id = Stream.of(paper, day.toString(), edition)
                    .filter(part -> !part.isEmpty())
                    .map(part -> part.replaceAll("[\\s/\\\\]+", "-").replace(".-", "-"))
                    .collect(Collectors.joining("-"));
            return id.length() <= LONGEST_ID
                    ? id
                    : Text.cut(id, LONGEST_ID) + Digest.of(id).substring(0, 12);
        }
    }

    /** @param label its number as printed, or empty */
    record Page(Entry file, String label) {}

    /** The name of an edition that has only a number. */
    static String edition(int number) {
        return number <= 1 ? "" : "ed. " + number;
    }
}
