package org.baoku.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.validation.ReportEntry;
import org.baoku.archive.Collection;
import org.baoku.lift.LiftedRecord;
import org.baoku.model.Finding;
import org.baoku.profile.Profiles;
import org.baoku.rdf.Terms;

/** Checks a record's whole graph against its profile's shapes, and its catalogue view against the catalogue's. */
public final class Validator {
    private final Collection collection;
    private final Shapes unionCatalog;

    public Validator(Collection collection, Profiles profiles) {
        this.collection = collection;
        this.unionCatalog = profiles.unionCatalogShapes().shapes();
    }

    /** All that is wrong with a record, its cells' own problems first. */
    public List<Finding> check(LiftedRecord record) {
        var results = new ArrayList<>(
                results(collection.profile().shapes().shapes(), record.whole().toGraph()));
        if (collection.profile().unionCatalog()) {
            Graph view = collection.view("dac", record.id(), record.open()).toGraph();
            view.add(record.open().iri(), Terms.TYPE, Terms.bk("CatalogRecord"));
            results.addAll(results(unionCatalog, view));
        }
        if (results.isEmpty()) {
            return record.findings();
        }
        Set<String> alreadyHeld = record.findings().stream()
                .filter(Finding::holds)
                .map(finding -> String.valueOf(finding.place().column()))
                .collect(Collectors.toSet());
        var findings = new ArrayList<>(record.findings());
        results.stream()
                .map(result -> new ResultTracer(collection.profile(), record, result).finding())
                .filter(finding -> !(ResultTracer.isMissingValue(finding)
                        && alreadyHeld.contains(finding.place().column())))
                .sorted(Comparator.comparing(
                                (Finding finding) -> finding.place().rows().getFirst())
                        .thenComparing(finding -> finding.message().en()))
                .distinct()
                .forEach(findings::add);
        return findings;
    }

    private static List<ReportEntry> results(Shapes shapes, Graph data) {
        if (shapes.isEmpty()) {
            return List.of();
        }
        return List.copyOf(ShaclValidator.get().validate(shapes, data).getEntries());
    }
}
