package org.baoku.web.site.record;

import java.util.List;
import org.apache.jena.graph.Node;
import org.baoku.model.Position;
import org.baoku.rdf.Terms;
import org.baoku.web.site.page.DegreeWords;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;

/** A record's latitude and longitude as one fact, which leads to the map. */
final class Coordinates {
    static final Node LATITUDE = Terms.schema("latitude");
    static final Node LONGITUDE = Terms.schema("longitude");
    static final Node GEO = Terms.schema("geo");

    private Coordinates() {}

    /** The same facts, with one in the place of a latitude and a longitude. Those that give no position stay as typed. */
    static List<Fact> joined(Page page, List<Fact> facts) {
        return Position.of(values(facts, LATITUDE), values(facts, LONGITUDE))
                .map(spot -> facts.stream()
                        .filter(fact -> !fact.property().equals(LONGITUDE))
                        .map(fact -> fact.property().equals(LATITUDE)
                                ? new Fact(GEO, page.label(GEO), List.of(link(page, spot)))
                                : fact)
                        .toList())
                .orElse(facts);
    }

    private static Link link(Page page, Position spot) {
        return Link.to(page.link("/map?at=" + spot.text()), DegreeWords.of(page, spot))
                .noting(page.text("map.title"));
    }

    private static List<String> values(List<Fact> facts, Node property) {
        return facts.stream()
                .filter(fact -> fact.property().equals(property))
                .flatMap(fact -> fact.values().stream().map(Link::text))
                .toList();
    }
}
