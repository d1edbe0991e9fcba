package org.baoku.rdf;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.model.PageText.Box;
import org.baoku.model.PageText.Line;
import org.jspecify.annotations.Nullable;

/** A page's text in a record's graph: its lines as one text, and their boxes as another, in the same order. */
@Internal
public final class TextTriples {
    public static final Node TEXT = Terms.bk("scanText");
    public static final Node BOXES = Terms.bk("lineBoxes");
    public static final Node ORIGIN = Terms.bk("textOrigin");

    private static final String NO_BOX = "-";

    private TextTriples() {}

    /** A blank page has none. */
    public static List<Triple> of(Node page, PageText text) {
        if (text.lines().isEmpty()) {
            return List.of();
        }
        String lines = text.lines().stream().map(Line::text).collect(joining("\n"));
        String boxes = text.lines().stream()
                .map(line -> line.box() == null ? NO_BOX : line.box().xywh())
                .collect(joining(" "));
        return List.of(
                Triple.create(page, TEXT, Terms.literal(lines)),
                Triple.create(page, BOXES, Terms.literal(boxes)),
                Triple.create(page, ORIGIN, Terms.literal(text.origin().name().toLowerCase(Locale.ROOT))));
    }

    static Optional<PageText> read(RecordGraph graph, Node page, int number) {
        return graph.text(page, TEXT).map(text -> {
            List<String> lines = text.lines().toList();
            String[] boxes = graph.text(page, BOXES).orElse("").split(" ", -1);
            return new PageText(
                    number,
                    PageText.Origin.valueOf(
                            graph.text(page, ORIGIN).orElseThrow().toUpperCase(Locale.ROOT)),
                    IntStream.range(0, lines.size())
                            .mapToObj(i -> new Line(lines.get(i), box(boxes[i])))
                            .toList());
        });
    }

    private static @Nullable Box box(String xywh) {
        if (xywh.equals(NO_BOX)) {
            return null;
        }
        int[] numbers =
                Arrays.stream(xywh.split(",")).mapToInt(Integer::parseInt).toArray();
        return new Box(numbers[0], numbers[1], numbers[2], numbers[3]);
    }
}
