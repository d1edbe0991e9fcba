package org.baoku.web.site.search;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.archive.Collection;
import org.baoku.format.Publication;
import org.baoku.model.DateSpan;
import org.baoku.profile.Access;
import org.baoku.profile.Column;
import org.baoku.profile.Profile;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.search.record.Dating;
import org.baoku.source.TableWriter;
import org.baoku.web.site.page.Page;

/** Records as CSV: a column for each property that their profiles' open columns give, filled from the public graph. */
final class ResultTable {
    /** Excel breaks a cell of more than 32,767 characters into further rows. */
    private static final int LONGEST_CELL = 32_000;

    private static final List<Node> LEADING = List.of(Terms.TITLE, Terms.DATE);

    private final Page page;
    private final Map<Node, String> headings = new LinkedHashMap<>();

    ResultTable(Page page, List<Collection> collections) {
        this.page = page;
        List<Column> columns = collections.stream()
                .flatMap(collection -> collection.profile().columns().stream()
                        .filter(column -> !isJustTheId(column, collection.profile())))
                .filter(column -> !(column.access() instanceof Access.StaffOnly))
                .filter(column -> column.group() == null || column.isFile())
                .toList();
        Stream.concat(
                        LEADING.stream(),
                        columns.stream()
                                .flatMap(column -> column.fields().stream())
                                .map(Terms::iri))
                .forEach(property -> headings.computeIfAbsent(property, any -> heading(property, columns)));
    }

    void write(Stream<Publication> records, OutputStream out) throws IOException {
        var table = new TableWriter(
                out,
                row(
                        page.text("cite.collection"),
                        page.text("cite.id"),
                        headings.values().stream(),
                        page.text("cite.url")));
        for (var each = records.iterator(); each.hasNext(); ) {
            Publication record = each.next();
            table.row(row(
                    record.collection().settings().title(),
                    record.key().id(),
                    headings.keySet().stream().map(property -> cell(record, property)),
                    record.iri()));
        }
        table.flush();
    }

    private static boolean isJustTheId(Column column, Profile profile) {
        return column.equals(profile.idColumn())
                && column.values() == Column.Values.ONE
                && column.fields().equals(List.of(Terms.DC + "identifier"));
    }

    private static List<String> row(String collection, String id, Stream<String> values, String url) {
        return Stream.of(Stream.of(collection, id), values, Stream.of(url))
                .flatMap(cells -> cells)
                .toList();
    }

    /** The label of the columns that give just this property, if they agree; else the property's. */
    private String heading(Node property, List<Column> columns) {
        if (property.equals(Terms.MEDIA)) {
            return page.text("cite.files");
        }
        List<String> labels = columns.stream()
                .filter(column -> column.fields().contains(property.getURI()))
                .map(column -> column.fields().size() == 1 ? page.language().say(column.label()) : page.label(property))
                .distinct()
                .toList();
        return labels.size() == 1 ? labels.getFirst() : page.label(property);
    }

    private String cell(Publication record, Node property) {
        String text = values(record, property).distinct().collect(Collectors.joining("; "));
        return text.length() <= LONGEST_CELL
                ? text
                : text.substring(0, text.offsetByCodePoints(LONGEST_CELL, -1)) + page.text("cite.cut");
    }

    private Stream<String> values(Publication record, Node property) {
        RecordGraph graph = record.graph();
        List<Node> values = graph.objects(graph.iri(), property);
        if (property.equals(Terms.MEDIA)) {
            return PublicFile.of(graph).stream().map(PublicFile::openUrl);
        }
        if (property.equals(Terms.DATE) && values.isEmpty()) {
            return dateOfWhole(graph).map(DateSpan::edtf).stream();
        }
        return values.stream().map(value -> graph.text(value, Terms.NAME).orElse(Terms.text(value)));
    }

    private Optional<DateSpan> dateOfWhole(RecordGraph graph) {
        return Dating.of(
                        graph,
                        whole -> page.published(page.archive().iris().record(whole))
                                .map(Publication::graph))
                .source()
                .flatMap(RecordGraph::date);
    }
}
