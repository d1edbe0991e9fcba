package org.baoku.rdf;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.model.Cell;
import org.baoku.model.Internal;
import org.baoku.model.Row;
import org.baoku.model.Text;

/** Where a harvested record came from, as OAI-PMH's provenance tells it. Four cells of its row carry it to its graph. */
@Internal
public record Origin(String baseUrl, String identifier, String datestamp, String metadataNamespace) {
    public static final String BASE_URL_HEADING = "oai:baseURL";
    public static final String IDENTIFIER_HEADING = "oai:identifier";
    public static final String DATESTAMP_HEADING = "oai:datestamp";
    public static final String NAMESPACE_HEADING = "oai:metadataNamespace";
    public static final List<String> HEADINGS =
            List.of(BASE_URL_HEADING, IDENTIFIER_HEADING, DATESTAMP_HEADING, NAMESPACE_HEADING);
    public static final List<Node> PROPERTIES = Stream.of(
                    "originBaseUrl", "originIdentifier", "originDatestamp", "originNamespace")
            .map(Terms::bk)
            .toList();

    public static Optional<Origin> of(RecordGraph graph) {
        return of(PROPERTIES, graph::text);
    }

    public static Optional<Origin> of(Row row) {
        return of(
                HEADINGS,
                heading -> row.cells().stream()
                        .filter(cell -> cell.heading().equals(heading))
                        .map(Cell::text)
                        .map(Text::clean)
                        .filter(text -> !text.isEmpty())
                        .findFirst());
    }

    private static <K> Optional<Origin> of(List<K> keys, Function<K, Optional<String>> value) {
        List<String> parts = keys.stream()
                .map(value)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        return parts.size() < keys.size()
                ? Optional.empty()
                : Optional.of(new Origin(parts.get(0), parts.get(1), parts.get(2), parts.get(3)));
    }

    public List<Triple> triples(Node record) {
        List<String> parts = List.of(baseUrl, identifier, datestamp, metadataNamespace);
        return IntStream.range(0, parts.size())
                .mapToObj(i -> Triple.create(record, PROPERTIES.get(i), Terms.literal(parts.get(i))))
                .toList();
    }
}
