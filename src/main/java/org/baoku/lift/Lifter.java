package org.baoku.lift;

import be.ugent.rml.records.Record;
import be.ugent.rml.store.Quad;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.date.DateReader;
import org.baoku.model.Bilingual;
import org.baoku.model.DateOrder;
import org.baoku.model.Finding;
import org.baoku.model.Internal;
import org.baoku.model.Submission;
import org.baoku.profile.OpenFrom;
import org.baoku.rdf.Origin;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;

/** Lifts the records of one collection. It is costly to make, and serves one thread. */
public final class Lifter {
    private static final String STAFF_GRAPH = Terms.BK + "staff";

    private final Collection collection;
    private final ColumnBinding binding;
    private final MappingFunctions functions;
    private final Rml rml;
    private final Map<Optional<DateOrder>, DateReader> dateReaders = new HashMap<>();

    public Lifter(Collection collection) {
        this.collection = collection;
        this.binding = new ColumnBinding(collection);
        this.functions = new MappingFunctions(collection.profile());
        this.rml = new Rml(collection.profile(), functions);
    }

    /** The names that a mapping has for other things, and that no column should take. */
    @Internal
    public static List<String> reservedNames() {
        return Stream.concat(Stream.of(MappingRow.RECORD, OpenFrom.NAME), MappingRow.EXTRAS.stream())
                .toList();
    }

    /**
     * The public graph comes from a run of the mapping that never sees the closed columns, so no mapping can leak them.
     *
     * @param unusableFiles why each file that was there could not be taken in
     */
    public LiftedRecord lift(String id, Submission submission, Map<String, Bilingual> unusableFiles) {
        DateOrder order = collection.intake().dateOrder();
        DateReader dates = dateReaders.computeIfAbsent(
                Optional.ofNullable(order == null ? submission.dateOrder() : order),
                known -> new DateReader(collection.settings().calendar(), known.orElse(null)));
        functions.startRecord(dates);
        Fields fields = RowMerger.merge(collection, binding, submission.rows());
        var checks = new CellChecks(
                collection.profile(), fields, dates, new FileChecks(collection, submission.files(), unusableFiles));

        var kept = new KeptStatements(collection, id, fields);

        List<Quad> all = run(id, fields);
        boolean hasClosed = fields.closed().stream()
                .anyMatch(column -> !fields.values(column).isEmpty());
        Fields shown = hasClosed ? fields.open() : fields;
        RecordGraph whole = kept.addTo(graph(id, submission, fields, all, quad -> true), fields);
        RecordGraph open = hasClosed || all.stream().anyMatch(Lifter::isForStaff)
                ? kept.addTo(
                        graph(id, submission, shown, hasClosed ? run(id, shown) : all, quad -> !isForStaff(quad)),
                        shown)
                : whole;

        var wholly = new HashMap<String, Boolean>();
        Predicate<String> isWhollyOpen =
                field -> wholly.computeIfAbsent(field, it -> count(open, it) == count(whole, it));
        List<Finding> findings = Stream.of(fields.findings(), checks.findings(), kept.findings())
                .flatMap(List::stream)
                .map(finding -> isPublic(finding, fields, isWhollyOpen) ? finding : finding.forStaff())
                .toList();
        return new LiftedRecord(id, fields, open, whole, findings, checks.assumedMinguo(), checks.openFrom());
    }

    private List<Quad> run(String id, Fields fields) {
        return rml.run(source -> source.equals(MappingRow.RECORD)
                ? List.of(new MappingRow(collection, id, fields, null))
                : fields.members().stream()
                        .filter(member -> member.group().equals(source))
                        .<Record>map(member -> new MappingRow(collection, id, fields, member))
                        .toList());
    }

    private RecordGraph graph(
            String id, Submission submission, Fields fields, List<Quad> quads, Predicate<Quad> wanted) {
        var builder = new GraphBuilder(collection, id, submission.files(), fields, functions);
        quads.stream().filter(wanted).forEach(builder::add);
        Origin.of(submission.rows().getFirst()).ifPresent(builder::add);
        return builder.build();
    }

    private static boolean isForStaff(Quad quad) {
        return quad.getGraph() != null && quad.getGraph().getValue().equals(STAFF_GRAPH);
    }

    /** A finding may quote its cell, so it is public only if its column is open and gives no staff triple. */
    private static boolean isPublic(Finding finding, Fields fields, Predicate<String> isWhollyOpen) {
        String field = finding.place().field();
        return field != null && !fields.closed().contains(finding.place().column()) && isWhollyOpen.test(field);
    }

    private static long count(RecordGraph graph, String property) {
        return graph.triples().stream()
                .filter(triple -> triple.getPredicate().getURI().equals(property))
                .count();
    }
}
