package org.baoku.validate;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.validation.Severity;
import org.apache.jena.sparql.path.P_Link;
import org.baoku.archive.Collection;
import org.baoku.ledger.Report;
import org.baoku.lift.LiftedRecord;
import org.baoku.model.Bilingual;
import org.baoku.model.Finding;
import org.baoku.model.Texts;
import org.baoku.profile.Access;
import org.baoku.profile.Column;
import org.baoku.rdf.Terms;
import org.baoku.view.View;

/** Checks a record's catalogue view against the union catalogue's shapes. */
final class CatalogCheck {
    private static final Set<Node> ESSENTIAL = Set.of(Terms.dc("identifier"), Terms.TITLE);
    private static final Set<String> PRESENCE_ONLY =
            Set.of("targetClass", "targetSubjectsOf", "property", "path", "message", "name", "description");

    /**
     * What the shapes say of one record.
     *
     * @param lacks for a gentle profile, what only keeps the record out of the catalogue
     * @param results all else
     */
    record Outcome(List<Lack> lacks, List<ReportEntry> results) {}

    /** A finding, but for its row. */
    record Lack(Finding.Place place, Bilingual message) {
        Finding at(long row) {
            var inRow = new Finding.Place(List.of(row), place.column(), place.field(), null, null);
            return new Finding(Finding.Severity.WARNING, Report.LACKS_FOR_CATALOG, inRow, message, false);
        }
    }

    private final Collection collection;
    private final Shapes shapes;
    private final boolean asksPresenceOnly;
    private final Map<Set<Node>, Outcome> byProperties = new ConcurrentHashMap<>();

    CatalogCheck(Collection collection, Shapes shapes) {
        this.collection = collection;
        this.shapes = shapes;
        this.asksPresenceOnly = shapes.getGraph().find().toList().stream().allMatch(CatalogCheck::asksPresenceOnly);
    }

    /** Shapes that ask only that some properties be there say the same of all records that have the same ones. */
    Outcome check(LiftedRecord record) {
        if (!collection.profile().unionCatalog()) {
            return new Outcome(List.of(), List.of());
        }
        View view = collection.view("dac", record.id(), record.open());
        Set<Node> properties = view.entries().stream().map(View.Entry::property).collect(Collectors.toSet());
        Outcome known = byProperties.get(properties);
        if (known != null) {
            return known;
        }
        Outcome outcome = validate(view);
        if (asksPresenceOnly && outcome.results.isEmpty()) {
            byProperties.put(properties, outcome);
        }
        return outcome;
    }

    private Outcome validate(View view) {
        Graph graph = view.toGraph();
        graph.add(view.record(), Terms.TYPE, Terms.bk("CatalogRecord"));
        List<ReportEntry> all = Validator.results(shapes, graph);
        return new Outcome(
                all.stream().filter(this::onlyKeepsOut).map(this::lack).toList(),
                all.stream().filter(result -> !onlyKeepsOut(result)).toList());
    }

    private boolean onlyKeepsOut(ReportEntry result) {
        boolean essential = result.sourceConstraintComponent().equals(Terms.sh(ResultTracer.MIN_COUNT))
                && result.resultPath() instanceof P_Link link
                && ESSENTIAL.contains(link.getNode());
        return collection.profile().gentle() && result.severity().equals(Severity.Violation) && !essential;
    }

    private Lack lack(ReportEntry result) {
        Node field = result.resultPath() instanceof P_Link link ? link.getNode() : Terms.bk("CatalogRecord");
        String column = collection.profile().columnsGiving(field.getURI()).stream()
                .filter(it -> !(it.access() instanceof Access.StaffOnly))
                .map(Column::name)
                .findFirst()
                .orElse(null);
        String name = column == null ? field.getLocalName() : column;
        Bilingual rule = Terms.bilingual(result.messages(), result.message());
        return new Lack(
                new Finding.Place(List.of(), column, field.getURI(), null, null),
                Texts.both("finding.leftOutOfCatalog", name, rule));
    }

    private static boolean asksPresenceOnly(Triple triple) {
        String property = triple.getPredicate().getURI();
        if (triple.getPredicate().equals(Terms.sh("minCount"))) {
            return Terms.text(triple.getObject()).equals("1");
        }
        if (triple.getPredicate().equals(Terms.sh("path"))) {
            return triple.getObject().isURI();
        }
        return !property.startsWith(Terms.SH) || PRESENCE_ONLY.contains(property.substring(Terms.SH.length()));
    }
}
