package org.baoku.source.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Row;
import org.baoku.model.Texts;
import org.baoku.rdf.Terms;
import org.baoku.rml.Quads;
import org.baoku.source.RowSink;
import org.baoku.source.Source;
import org.baoku.source.SourceReport;

/** A graph as a source: a row for each of its records. Named graphs are read as one, but for the staff's. */
record GraphSource(String describe, Supplier<Quads> content) implements Source {
    private static final Node STAFF_GRAPH = Terms.bk("staff");
    private static final int SUBJECTS_NAMED = 3;

    @Override
    public SourceReport read(RowSink sink) {
        var warnings = new ArrayList<Bilingual>();
        LinkedGraph graph = load(warnings);
        Set<Node> records = new RecordFinder(graph).find();
        if (records.isEmpty()) {
            throw Refusal.of("source.noTitles", describe, graph.size());
        }
        var recordTriples = new RecordTriples(graph, records);
        Map<Node, String> ids = RecordIds.of(records, graph, recordTriples);
        long number = 0;
        for (Node record : records) {
            sink.row(new Row(++number, new RecordRow(record, recordTriples.of(record), graph, ids).cells(describe)));
        }
        Map<Node, Integer> leftOut = recordTriples.leftOut();
        if (!leftOut.isEmpty()) {
            int count = leftOut.values().stream().mapToInt(Integer::intValue).sum();
            warnings.add(Texts.both("source.triplesThatBelongTo", describe, count, examples(leftOut.keySet())));
        }
        Bilingual found = Texts.both("source.triples", graph.size());
        return SourceReport.of(RecordRow.HEADINGS, List.of(found), null, true, warnings);
    }

    private LinkedGraph load(List<Bilingual> warnings) {
        Quads quads = content.get();
        warnings.addAll(quads.warnings());
        if (quads.all().stream().anyMatch(GraphSource::isPartOfMapping)) {
            throw Refusal.of("source.mappingNotData", describe);
        }
        long forStaff = quads.all().stream().filter(GraphSource::isForStaff).count();
        if (forStaff > 0) {
            warnings.add(Texts.both("source.triplesInGraphBk", describe, forStaff));
        }
        return new LinkedGraph(quads.all().stream()
                .filter(quad -> !isForStaff(quad))
                .map(Quad::asTriple)
                .distinct()
                .toList());
    }

    private static boolean isPartOfMapping(Quad quad) {
        return quad.getPredicate().getURI().endsWith("subjectMap");
    }

    private static boolean isForStaff(Quad quad) {
        return quad.getGraph().equals(STAFF_GRAPH);
    }

    private static String examples(Set<Node> subjects) {
        return subjects.stream()
                        .map(node -> node.isURI() ? "<" + node.getURI().replace(Quads.NO_BASE, "") + ">" : "[ ]")
                        .limit(SUBJECTS_NAMED)
                        .distinct()
                        .collect(Collectors.joining(", "))
                + (subjects.size() > SUBJECTS_NAMED ? "…" : "");
    }
}
