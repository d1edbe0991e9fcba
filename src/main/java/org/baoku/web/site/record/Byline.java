package org.baoku.web.site.record;

import java.util.List;
import org.apache.jena.graph.Node;
import org.baoku.format.Publication;
import org.baoku.rdf.Terms;
import org.baoku.web.site.page.Page;

/** Says who made a record's original and where it appeared, and leaves who digitised it to the details. */
record Byline(Page page, Publication publication) {
    private static final Node PUBLISHER = Terms.dc("publisher");
    private static final List<Node> PROPERTIES =
            List.of(Terms.dc("creator"), PUBLISHER, Terms.dcterms("isPartOf"), Terms.schema("printPage"));

    List<Fact> of(List<Fact> facts) {
        return facts.stream().filter(this::belongs).map(this::asPaper).toList();
    }

    List<Fact> others(List<Fact> facts) {
        return facts.stream()
                .filter(fact -> !belongs(fact))
                .map(fact -> isProject(fact)
                        ? new Fact(PUBLISHER, page.label(Terms.schema("provider")), fact.values())
                        : fact)
                .toList();
    }

    private boolean belongs(Fact fact) {
        return PROPERTIES.contains(fact.property()) && !isProject(fact);
    }

    /** The union catalogue requires a publisher, and a profile that has no column for one gives it the project. */
    private boolean isProject(Fact fact) {
        var collection = publication.collection();
        return fact.property().equals(PUBLISHER)
                && collection.profile().columnsGiving(PUBLISHER.getURI()).isEmpty()
                && isJust(fact, collection.settings().project());
    }

    private Fact asPaper(Fact fact) {
        boolean isPaper = fact.property().equals(PUBLISHER)
                && isJust(fact, Citations.reference(page, publication).source().paper());
        return isPaper ? new Fact(PUBLISHER, page.text("cite.paper"), fact.values()) : fact;
    }

    private static boolean isJust(Fact fact, String text) {
        return fact.values().stream().allMatch(value -> value.text().equals(text));
    }
}
