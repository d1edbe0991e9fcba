package org.baoku.search.record;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Iris;
import org.baoku.rdf.Terms;

/** What a record and its parts give for each property, which is what a query finds under the name of a column. */
@Internal
public record PropertyValues(Searchable record) {
    /** By the IRI of their property. A person, a subject or a file counts by its name, and another record by its id. */
    public Map<String, Set<String>> texts() {
        return byProperty(value -> Particulars.asDate(value).isPresent() ? Stream.empty() : text(value).stream());
    }

    /** Each in EDTF, with the year and the month that it is filed under. */
    public Map<String, Set<String>> dates() {
        return byProperty(value -> Particulars.asDate(value).stream().flatMap(Particulars::filings));
    }

    private Map<String, Set<String>> byProperty(Function<Node, Stream<String>> read) {
        var values = new LinkedHashMap<String, Set<String>>();
        for (Triple triple : record.graph().triples()) {
            if (record.isOfRecordOrPart(triple)
                    && !triple.getPredicate().equals(Terms.TYPE)
                    && !Searchable.isForMachines(triple)) {
                read.apply(triple.getObject())
                        .forEach(value -> values.computeIfAbsent(
                                        triple.getPredicate().getURI(), any -> new LinkedHashSet<>())
                                .add(value));
            }
        }
        return values;
    }

    private Optional<String> text(Node value) {
        if (value.isLiteral()) {
            return Optional.of(value.getLiteralLexicalForm());
        }
        return record.graph()
                .text(value, Terms.NAME)
                .or(() -> record.graph().text(value, Terms.LABEL))
                .or(() -> value.isURI() ? address(value.getURI()) : Optional.empty());
    }

    private Optional<String> address(String iri) {
        Iris iris = Dating.irisOf(record.graph());
        return iri.startsWith(iris.base()) ? iris.recordOf(iri).map(RecordKey::id) : Optional.of(iri);
    }
}
