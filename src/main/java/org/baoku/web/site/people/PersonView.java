package org.baoku.web.site.people;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import org.apache.jena.graph.Node;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.web.site.page.Shelf;
import org.baoku.web.site.page.Words;
import org.baoku.web.site.record.Description;
import org.baoku.web.site.record.Fact;
import org.baoku.web.site.record.RecordView;

/** The page of an entry in the who's who. */
public record PersonView(RecordView entry) {
    static final Node OTHER_NAME = Terms.schema("alternateName");
    static final Node BORN = Terms.schema("birthDate");
    static final Node DIED = Terms.schema("deathDate");

    private static final Node CAREER = Terms.schema("hasOccupation");
    private static final List<Node> VITALS = List.of(OTHER_NAME, BORN, DIED);

    /** One step of a career. Either half may be empty. */
    public record Step(String period, Words role) {}

    public List<Fact> vitals() {
        return entry.main().factsOf(VITALS);
    }

    public List<Fact> details() {
        return entry.main().factsExcept(VITALS).stream()
                .filter(fact -> !fact.property().equals(Terms.schema("subjectOf")))
                .toList();
    }

    public List<Step> career() {
        return steps().stream()
                .map(step -> new Step(
                        graph().text(step, Terms.dcterms("temporal")).orElse(""),
                        Words.of(graph().text(step, Terms.schema("roleName")).orElse(""))))
                .toList();
    }

    public List<Description> otherParts() {
        var steps = new HashSet<>(steps());
        return entry.parts().stream()
                .filter(part -> !steps.contains(part.subject()))
                .toList();
    }

    public List<Shelf> appearances() {
        String name = graph().text(Terms.NAME).orElse(entry.title());
        var names = new LinkedHashSet<>(List.of(name));
        names.addAll(graph().texts(OTHER_NAME));
        return Appearances.of(entry.page(), name, names);
    }

    private List<Node> steps() {
        return graph().objects(graph().iri(), CAREER).stream()
                .filter(Node::isURI)
                .distinct()
                .toList();
    }

    private RecordGraph graph() {
        return entry.publication().graph();
    }
}
