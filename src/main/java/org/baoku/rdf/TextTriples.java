package org.baoku.rdf;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.model.PageText.Line;

/** A page's text in a record's graph: its lines as one text, and their boxes as another, in the same order. */
@Internal
public final class TextTriples {
    public static final Node TEXT = Terms.bk("scanText");
    public static final Node BOXES = Terms.bk("lineBoxes");
    public static final Node ORIGIN = Terms.bk("textOrigin");

    private TextTriples() {}

    /** A blank page has none. */
    public static List<Triple> of(Node page, PageText text) {
        if (text.lines().isEmpty()) {
            return List.of();
        }
        String boxes = text.lines().stream().map(Line::places).collect(joining(" "));
        return List.of(
                Triple.create(page, TEXT, Terms.literal(text.plain())),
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
                            .mapToObj(i -> Line.at(boxes[i], lines.get(i)))
                            .toList());
        });
    }
}
