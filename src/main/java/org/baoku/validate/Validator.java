package org.baoku.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.validation.ReportEntry;
import org.baoku.archive.Collection;
import org.baoku.lift.LiftedRecord;
import org.baoku.model.Finding;
import org.baoku.profile.Profiles;

/** Checks a record's whole graph against its profile's shapes, and its catalogue view against the catalogue's. */
public final class Validator {
    private static final Comparator<Finding> ORDER = Comparator.comparing(
                    (Finding finding) -> finding.place().rows().getFirst())
            .thenComparing(finding -> finding.message().en());

    private final Collection collection;
    private final CatalogCheck catalog;

    public Validator(Collection collection, Profiles profiles) {
        this.collection = collection;
        this.catalog =
                new CatalogCheck(collection, profiles.unionCatalogShapes().shapes());
    }

    /** All that is wrong with a record, its cells' own problems first. */
    public List<Finding> check(LiftedRecord record) {
        CatalogCheck.Outcome outcome = catalog.check(record);
        var results = new ArrayList<>(outcome.results());
        Shapes own = collection.profile().shapes().shapes();
        if (!own.isEmpty()) {
            results.addAll(results(own, record.whole().toGraph()));
        }
        Stream<Finding> lacks =
                outcome.lacks().stream().map(lack -> lack.at(record.fields().firstRow()));
        return Stream.of(record.findings().stream(), traced(record, results), lacks.sorted(ORDER))
                .flatMap(findings -> findings)
                .toList();
    }

    private Stream<Finding> traced(LiftedRecord record, List<ReportEntry> results) {
        if (results.isEmpty()) {
            return Stream.empty();
        }
        Set<String> alreadyHeld = record.findings().stream()
                .filter(Finding::holds)
                .map(finding -> String.valueOf(finding.place().column()))
                .collect(Collectors.toSet());
        var index = new RecordIndex(record);
        return results.stream()
                .map(result -> new ResultTracer(collection.profile(), record, result).finding(index))
                .filter(finding -> !(ResultTracer.isMissingValue(finding)
                        && alreadyHeld.contains(finding.place().column())))
                .sorted(ORDER)
                .distinct();
    }

    static List<ReportEntry> results(Shapes shapes, Graph data) {
        if (shapes.isEmpty()) {
            return List.of();
        }
        return List.copyOf(ShaclValidator.get().validate(shapes, data).getEntries());
    }
}
