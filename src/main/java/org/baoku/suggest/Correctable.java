package org.baoku.suggest;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.catalogue.Card;
import org.baoku.catalogue.Revision;
import org.baoku.catalogue.Stamps;
import org.baoku.ledger.Suggestion.Kind;
import org.baoku.lift.ColumnBinding;
import org.baoku.lift.KeptStatements;
import org.baoku.lift.RowMerger;
import org.baoku.profile.Access;
import org.baoku.profile.Column;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;

/** Which of a record's columns a suggestion may change. */
final class Correctable {
    private final Revision revision;
    private final Collection collection;
    private final ColumnBinding binding;
    private final Card card;

    Correctable(Revision revision) {
        this.revision = revision;
        this.collection = revision.collection();
        this.binding = new ColumnBinding(collection);
        this.card = revision.card();
    }

    /**
     * The fields that a reader may see and correct. A column can be open and yet unpublished, as when its mapping
     * passes it over, so a value must be in the public graph too.
     */
    List<Subject> openFields(RecordGraph published) {
        Set<String> closed =
                RowMerger.merge(collection, binding, revision.stored().rows()).closed();
        String shown = published.triples().stream()
                .map(triple -> Terms.text(triple.getObject()))
                .collect(Collectors.joining("\n"));
        Set<String> dates = columns()
                .filter(column -> !closed.contains(column.name()))
                .flatMap(column -> columnsOfPublishedDate(column, published))
                .collect(Collectors.toSet());
        return columns()
                .filter(column -> !closed.contains(column.name()))
                .filter(column -> !column.fields().isEmpty() || dates.contains(column.name()))
                .flatMap(column -> {
                    List<FieldPart> parts = FieldPart.of(card, column).stream()
                            .filter(part ->
                                    column.group() == null || !part.text().isEmpty())
                            .filter(part -> dates.contains(column.name())
                                    || text(part).lines().map(String::strip).allMatch(shown::contains))
                            .toList();
                    return parts.stream().map(part -> subject(part, parts));
                })
                .toList();
    }

    /** A date is published in another spelling than its cell has, and may take its month and day from other columns. */
    private static Stream<String> columnsOfPublishedDate(Column column, RecordGraph published) {
        return column.kind() instanceof Column.Kind.Date(var month, var day)
                        && column.group() == null
                        && column.fields().stream()
                                .anyMatch(field ->
                                        published.text(Terms.iri(field)).isPresent())
                ? Stream.of(column.name(), month, day).filter(Objects::nonNull)
                : Stream.empty();
    }

    /** A field as staff see it, if the record still has it. */
    Optional<Subject> field(String name) {
        return FieldPart.named(name, card, collection.profile())
                .map(part -> subject(part, FieldPart.of(card, part.column())));
    }

    /** The columns that can take a note and lose nothing. */
    List<Column> withRoom() {
        return columns()
                .filter(column -> column.group() == null && !column.fields().isEmpty())
                .filter(column ->
                        column.kind() instanceof Column.Kind.Paragraphs || column.kind() instanceof Column.Kind.Line)
                .filter(column -> column.kind() instanceof Column.Kind.Paragraphs
                        || column.values() != Column.Values.ONE
                        || textOf(column).isEmpty())
                .toList();
    }

    /** The card with a note after all that a column says, unless it ends so already. */
    Card withNote(Column column, String note) {
        String present = textOf(column);
        if (("\n" + present).endsWith("\n" + note)) {
            return card;
        }
        if (column.values() == Column.Values.ONE) {
            return card.with(column, List.of(present.isEmpty() ? note : present + "\n\n" + note));
        }
        List<String> values = card.all(column).isEmpty() ? List.of(present) : card.all(column);
        return card.with(column, Stream.concat(values.stream(), Stream.of(note)).toList());
    }

    private String textOf(Column column) {
        return FieldPart.of(card, column).stream().map(this::text).collect(Collectors.joining("\n"));
    }

    private Subject subject(FieldPart part, List<FieldPart> ofItsColumn) {
        return new Subject(Kind.FIELD, part.name(), part.labelAmong(ofItsColumn), text(part), part.isList());
    }

    private String text(FieldPart part) {
        return part.text().isEmpty() ? binding.defaultOf(part.column()).orElse("") : part.text();
    }

    /** All but the id, the files, the stamps, a merge, and the columns that open or close others. */
    private Stream<Column> columns() {
        var stamps = new Stamps(collection);
        List<Column> all = collection.profile().columns();
        Set<String> gates = all.stream()
                .flatMap(column -> switch (column.access()) {
                    case Access.OpenIf open -> Stream.of(open.column());
                    case Access.ClosedIf closed -> Stream.of(closed.column());
                    default -> Stream.<String>empty();
                })
                .collect(Collectors.toSet());
        return all.stream()
                .filter(column -> !column.isFile()
                        && !column.name().equals(collection.profile().idColumn().name())
                        && !gates.contains(column.name())
                        && !KeptStatements.areIn(column)
                        && !column.fields()
                                .contains(Terms.dcterms("isReplacedBy").getURI())
                        && !stamps.fills(column, revision));
    }
}
