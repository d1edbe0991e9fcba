package org.baoku.lift;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.baoku.model.Finding;
import org.baoku.model.Internal;
import org.baoku.rdf.RecordGraph;
import org.jspecify.annotations.Nullable;

/**
 * A record as a graph.
 *
 * @param open what may be published
 * @param whole that and the staff's triples, for validation only
 * @param findings what was wrong with its cells
 * @param assumedMinguo a short year in it was read as 民國
 * @param openFrom the day until which it stays closed, if it has one
 */
public record LiftedRecord(
        String id,
        Fields fields,
        RecordGraph open,
        RecordGraph whole,
        List<Finding> findings,
        boolean assumedMinguo,
        @Internal @Nullable LocalDate openFrom) {

    public LiftedRecord(
            String id,
            Fields fields,
            RecordGraph open,
            RecordGraph whole,
            List<Finding> findings,
            boolean assumedMinguo) {
        this(id, fields, open, whole, findings, assumedMinguo, null);
    }

    /** The member of a repeating group that an IRI names. */
    public Optional<Fields.Member> memberAt(String iri) {
        return Optional.ofNullable(membersByIri().get(iri));
    }

    @Internal
    public Map<String, Fields.Member> membersByIri() {
        return fields.members().stream()
                .collect(Collectors.toMap(
                        member -> MappingRow.iriOf(whole.iri().getURI(), member),
                        member -> member,
                        (first, later) -> first));
    }
}
