package org.baoku.web.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.model.Internal;
import org.baoku.profile.OwnField;
import org.baoku.rdf.Terms;

/** The fields that the profiles of an archive's collections have made up, less those for staff only. */
@Internal
public record PublicFields(Archive archive) {
    public Optional<OwnField> withIri(String iri) {
        return isField(iri) ? all().filter(field -> field.iri().equals(iri)).findFirst() : Optional.empty();
    }

    public List<Collection> collectionsWith(OwnField field) {
        return archive.collections().stream()
                .filter(collection -> collection.profile().ownFields().contains(field))
                .toList();
    }

    /** Says what a field is. */
    public void describe(OwnField field, Graph graph) {
        Node property = Terms.iri(field.iri());
        graph.add(property, Terms.TYPE, Terms.iri(Terms.RDF + "Property"));
        graph.add(
                property,
                Terms.iri(Terms.RDFS + "isDefinedBy"),
                Terms.iri(archive.iris().base() + "/ns"));
        var label = field.label();
        if (label.zh().equals(label.en())) {
            graph.add(property, Terms.LABEL, Terms.literal(label.zh()));
        } else {
            graph.add(property, Terms.LABEL, NodeFactory.createLiteralLang(label.zh(), "zh-Hant"));
            graph.add(property, Terms.LABEL, NodeFactory.createLiteralLang(label.en(), "en"));
        }
    }

    Stream<OwnField> all() {
        return archive.collections().stream().flatMap(collection -> collection.profile().ownFields().stream());
    }

    /** Whether a term is a profile's own field that the public may not see. */
    boolean isClosed(Node term) {
        return term.isURI() && isField(term.getURI()) && withIri(term.getURI()).isEmpty();
    }

    private boolean isField(String iri) {
        return iri.startsWith(archive.iris().base() + "/fields/") || iri.startsWith(Terms.FIELD);
    }
}
