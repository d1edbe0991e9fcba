package org.baoku.rdf;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.model.Internal;
import org.baoku.model.Position;

/** The latitudes and longitudes that a record gives, as they were typed. */
@Internal
public record GivenCoordinates(List<String> latitudes, List<String> longitudes) {
    private static final String WGS84 = "http://www.w3.org/2003/01/geo/wgs84_pos#";
    private static final Set<Node> LATITUDE =
            Set.of(Terms.schema("latitude"), Terms.iri("http://schema.org/latitude"), Terms.iri(WGS84 + "lat"));
    private static final Set<Node> LONGITUDE =
            Set.of(Terms.schema("longitude"), Terms.iri("http://schema.org/longitude"), Terms.iri(WGS84 + "long"));

    /** The record's own, or else those of a node in it, such as its {@code schema:geo}. */
    public static Optional<GivenCoordinates> of(RecordGraph graph) {
        List<Triple> all = graph.triples().stream()
                .filter(triple -> LATITUDE.contains(triple.getPredicate()) || LONGITUDE.contains(triple.getPredicate()))
                .toList();
        List<Triple> own = all.stream()
                .filter(triple -> triple.getSubject().equals(graph.iri()))
                .toList();
        return Optional.of(own.isEmpty() ? all : own)
                .filter(triples -> !triples.isEmpty())
                .map(triples -> new GivenCoordinates(values(triples, LATITUDE), values(triples, LONGITUDE)));
    }

    public Optional<Position> position() {
        return Position.of(latitudes, longitudes);
    }

    public Optional<Position.Fault> fault() {
        return Position.fault(latitudes, longitudes);
    }

    private static List<String> values(List<Triple> triples, Set<Node> properties) {
        return triples.stream()
                .filter(triple -> properties.contains(triple.getPredicate()))
                .map(triple -> Terms.text(triple.getObject()))
                .distinct()
                .toList();
    }
}
