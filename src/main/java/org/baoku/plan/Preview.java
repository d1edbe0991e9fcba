package org.baoku.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.archive.Collection;
import org.baoku.lift.ColumnBinding;
import org.baoku.lift.Lifter;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Row;
import org.baoku.model.Submission;
import org.baoku.model.Texts;
import org.baoku.profile.Column;
import org.baoku.profile.OwnField;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.source.RowSink;
import org.baoku.source.Source;
import org.baoku.source.SourceReport;

/** A source that remembers its first record, to show it as readers would see it. */
@Internal
public final class Preview implements Source {
    /** One line of a record's page. */
    public record Fact(Bilingual label, List<String> values, boolean isTitle) {}

    /** A record's further rows are looked for only so far, by {@link #of}. */
    private static final int ROWS_SEARCHED = 2000;

    private final Source source;
    private final Collection collection;
    private final ColumnBinding binding;
    private final List<Row> rows = new ArrayList<>();
    private String id = "";

    public Preview(Source source, Collection collection) {
        this.source = source;
        this.collection = collection;
        this.binding = new ColumnBinding(collection);
    }

    @Override
    public Optional<Path> filesFolder() {
        return source.filesFolder();
    }

    @Override
    public String describe() {
        return source.describe();
    }

    @Override
    public SourceReport read(RowSink sink) {
        rows.clear();
        return source.read(new RowSink() {
            @Override
            public void row(Row row) {
                see(row);
                sink.row(row);
            }

            @Override
            public void wholeRecord(Row row) {
                see(row);
                sink.wholeRecord(row);
            }

            @Override
            public void deleted(String gone) {
                sink.deleted(gone);
            }
        });
    }

    /** The first record of a plan, without running it. */
    public static List<Fact> of(IngestPlan plan) {
        var preview = new Preview(plan.source(), plan.collection());
        FirstRows.read(plan.source(), ROWS_SEARCHED, preview::see);
        return preview.facts();
    }

    private void see(Row row) {
        binding.idOf(row).filter(its -> rows.isEmpty() || its.equals(id)).ifPresent(its -> {
            id = its;
            rows.add(row);
        });
    }

    /** What the public graph of the first record says, once the source has been read. */
    public List<Fact> facts() {
        if (rows.isEmpty()) {
            return List.of();
        }
        RecordGraph graph = new Lifter(collection)
                .lift(id, new Submission(rows, List.of(), null), Map.of())
                .open();
        var facts = new LinkedHashMap<Bilingual, List<String>>();
        for (Triple triple : graph.triples().stream()
                .sorted(Comparator.comparing(this::place))
                .toList()) {
            label(triple.getPredicate())
                    .ifPresent(label -> facts.computeIfAbsent(label, any -> new ArrayList<>())
                            .add(graph.text(triple.getObject(), Terms.NAME).orElse(Terms.text(triple.getObject()))));
        }
        return facts.entrySet().stream()
                .map(fact -> new Fact(
                        fact.getKey(),
                        fact.getValue().stream().distinct().toList(),
                        label(Terms.TITLE).filter(fact.getKey()::equals).isPresent()))
                .toList();
    }

    private int place(Triple triple) {
        List<Column> columns = collection.profile().columns();
        return collection.profile().columnsGiving(triple.getPredicate().getURI()).stream()
                .findFirst()
                .map(columns::indexOf)
                .orElse(columns.size());
    }

    private Optional<Bilingual> label(Node property) {
        return collection.profile().ownFields().stream()
                .filter(field -> field.iri().equals(property.getURI()))
                .map(OwnField::label)
                .findFirst()
                .or(() -> collection.profile().columnsGiving(property.getURI()).stream()
                        .map(Column::label)
                        .findFirst())
                .or(() -> property.equals(Terms.TITLE) ? Optional.of(Texts.both("plan.madeTitle")) : Optional.empty());
    }
}
