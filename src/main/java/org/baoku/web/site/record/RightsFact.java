package org.baoku.web.site.record;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.edm.EdmView;
import org.baoku.format.Publication;
import org.baoku.rdf.Terms;
import org.baoku.rights.Statement;
import org.baoku.rights.Statements;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;

/** Shows a record's rights statement by its name, with its meaning and a link. Other words stay as they were typed. */
record RightsFact(Page page, Publication publication) {
    private static final Node RIGHTS = Terms.dc("rights");
    private static final List<Node> LICENCES = List.of(Terms.dcterms("license"), Terms.schema("license"));

    List<Fact> explained(List<Fact> facts) {
        List<String> typed = Stream.concat(Stream.of(RIGHTS), LICENCES.stream())
                .flatMap(property -> publication.graph().texts(property).stream())
                .toList();
        List<Link> statements = EdmView.statements(typed, publication.collection()).stream()
                .map(this::link)
                .toList();
        if (statements.isEmpty()) {
            return facts;
        }
        var all = new ArrayList<>(facts);
        if (facts.stream().noneMatch(fact -> fact.property().equals(RIGHTS))) {
            all.add(new Fact(RIGHTS, page.label(RIGHTS), List.of()));
        }
        all.replaceAll(fact -> fact.property().equals(RIGHTS) ? with(statements, fact) : fact);
        return all;
    }

    private static Fact with(List<Link> statements, Fact rights) {
        Stream<Link> others = rights.values().stream()
                .filter(value -> Statements.named(value.text()).isEmpty());
        return new Fact(
                RIGHTS,
                rights.label(),
                Stream.concat(others, statements.stream()).toList());
    }

    private Link link(Statement statement) {
        return Link.to(statement.link(), page.language().say(statement.label()))
                .noting(page.language().say(statement.meaning()));
    }
}
