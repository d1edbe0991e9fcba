package org.baoku.web.scans;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;

/** The way that a record's pages turn. */
@Internal
public enum Direction {
    LEFT_TO_RIGHT("left-to-right", "由左至右"),
    RIGHT_TO_LEFT("right-to-left", "由右至左");

    private static final int PAGES_SAMPLED = 3;

    private final String iiif;
    private final String chinese;

    Direction(String iiif, String chinese) {
        this.iiif = iiif;
        this.chinese = chinese;
    }

    /** As the record says; or else from the right if most characters of its first pages stand in vertical lines. */
    public static Direction of(RecordGraph graph, List<ShownPage> pages) {
        return graph.text(Terms.bk("readingDirection"))
                .flatMap(Direction::named)
                .orElseGet(() -> isMostlyVertical(pages) ? RIGHT_TO_LEFT : LEFT_TO_RIGHT);
    }

    /** The value of a manifest's {@code viewingDirection}. */
    public String iiif() {
        return iiif;
    }

    private static Optional<Direction> named(String name) {
        return Set.of(values()).stream()
                .filter(direction -> direction.iiif.equalsIgnoreCase(name) || direction.chinese.equals(name))
                .findAny();
    }

    private static boolean isMostlyVertical(List<ShownPage> pages) {
        return pages.stream()
                        .flatMap(page -> page.text().stream())
                        .limit(PAGES_SAMPLED)
                        .flatMap(text -> text.lines().stream())
                        .mapToLong(Direction::vote)
                        .sum()
                > 0;
    }

    /** An upright line of Latin letters is a table printed sideways, and says nothing. */
    private static long vote(PageText.Line line) {
        PageText.Box box = line.box();
        if (box == null) {
            return 0;
        }
        return box.height() > box.width()
                ? line.text().codePoints().filter(Character::isIdeographic).count()
                : -line.text().length();
    }
}
