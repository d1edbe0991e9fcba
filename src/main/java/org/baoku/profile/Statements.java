package org.baoku.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.model.Bilingual;
import org.baoku.rdf.Terms;

/** The triples of a Turtle file, read in the order that its author wrote them. */
public final class Statements {
    private final List<Triple> triples;
    private final Map<Node, List<Triple>> bySubject = new HashMap<>();

    public Statements(List<Triple> triples) {
        this.triples = List.copyOf(triples);
        triples.forEach(triple -> bySubject
                .computeIfAbsent(triple.getSubject(), subject -> new ArrayList<>())
                .add(triple));
    }

    public List<Triple> all() {
        return triples;
    }

    public List<Triple> about(Node subject) {
        return bySubject.getOrDefault(subject, List.of());
    }

    public List<Triple> with(Node property) {
        return triples.stream()
                .filter(triple -> triple.getPredicate().equals(property))
                .toList();
    }

    public List<Node> subjects(Node property, Node object) {
        return with(property).stream()
                .filter(triple -> triple.getObject().equals(object))
                .map(Triple::getSubject)
                .toList();
    }

    public List<Node> objects(Node subject, Node property) {
        return about(subject).stream()
                .filter(triple -> triple.getPredicate().equals(property))
                .map(Triple::getObject)
                .toList();
    }

    public Optional<Node> object(Node subject, Node property) {
        return objects(subject, property).stream().findFirst();
    }

    public List<String> texts(Node subject, Node property) {
        return objects(subject, property).stream().map(Terms::text).toList();
    }

    public Optional<String> text(Node subject, Node property) {
        return object(subject, property).map(Terms::text);
    }

    public boolean isTrue(Node subject, Node property) {
        return text(subject, property).filter("true"::equals).isPresent();
    }

    /** The values in English and in Chinese, with the fallback for a language that has none. */
    public Bilingual bilingual(Node subject, Node property, String fallback) {
        return Terms.bilingual(objects(subject, property), fallback);
    }
}
