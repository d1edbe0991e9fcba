package org.baoku.validate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.lift.Fields;
import org.baoku.lift.LiftedRecord;
import org.baoku.rdf.RecordGraph;

/** Answers what each SHACL result asks of a record, without reading the whole record again for each. */
final class RecordIndex {
    private final LiftedRecord record;
    private final boolean allOpen;
    private final Set<Node> openSubjects;
    private final Map<String, Fields.Member> members;
    private final Map<String, Map<String, Long>> rows = new HashMap<>();
    private final Map<Node, Boolean> openFields = new HashMap<>();

    RecordIndex(LiftedRecord record) {
        this.record = record;
        this.allOpen = record.open().equals(record.whole());
        this.openSubjects =
                record.open().triples().stream().map(Triple::getSubject).collect(Collectors.toSet());
        this.members = record.membersByIri();
    }

    Optional<Fields.Member> memberAt(String iri) {
        return Optional.ofNullable(members.get(iri));
    }

    /** The first row that gave a column a value. */
    Optional<Long> rowOf(String column, String value) {
        return Optional.ofNullable(rows.computeIfAbsent(
                        column,
                        name -> record.fields().values(name).stream()
                                .collect(Collectors.toMap(
                                        Fields.Value::text, Fields.Value::row, (first, later) -> first)))
                .get(value));
    }

    boolean isAllOpen() {
        return allOpen;
    }

    /** Whether the public sees a subject, and every triple of a property. */
    boolean isOpen(Node subject, Node property) {
        return openSubjects.contains(subject)
                && openFields.computeIfAbsent(
                        property, it -> about(it, record.open()).equals(about(it, record.whole())));
    }

    private static List<Triple> about(Node property, RecordGraph graph) {
        return graph.triples().stream()
                .filter(triple -> triple.getPredicate().equals(property))
                .toList();
    }
}
