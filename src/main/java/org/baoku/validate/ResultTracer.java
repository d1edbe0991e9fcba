package org.baoku.validate;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.validation.Severity;
import org.apache.jena.sparql.path.P_Link;
import org.baoku.lift.Fields;
import org.baoku.lift.LiftedRecord;
import org.baoku.lift.RowMerger;
import org.baoku.model.Bilingual;
import org.baoku.model.Finding;
import org.baoku.model.Texts;
import org.baoku.profile.Column;
import org.baoku.profile.Profile;
import org.baoku.rdf.Terms;

/** Traces one SHACL result back to the row and column that it came from. */
public record ResultTracer(Profile profile, LiftedRecord record, ReportEntry result) {
    static final String MIN_COUNT = "MinCountConstraintComponent";

    public static boolean isMissingValue(Finding finding) {
        return finding.code().equals(MIN_COUNT);
    }

    Finding finding(RecordIndex index) {
        Optional<Column> column = column(index);
        String code = result.sourceConstraintComponent().getURI().replace(Terms.SH, "");
        Node focus = result.focusNode();
        var place = new Finding.Place(
                List.of(row(column, index)),
                column.map(Column::name).orElse(null),
                field().map(Node::getURI).orElse(null),
                focus.isURI() && !focus.equals(record.whole().iri()) ? focus.getURI() : null,
                value().orElse(null));
        var severity =
                result.severity().equals(Severity.Violation) ? Finding.Severity.VIOLATION : Finding.Severity.WARNING;
        return new Finding(severity, code, place, message(column, code), !isPublic(column, index));
    }

    private Optional<Node> field() {
        return result.resultPath() instanceof P_Link link ? Optional.of(link.getNode()) : Optional.empty();
    }

    private Optional<String> value() {
        return Optional.ofNullable(result.value()).map(Terms::text);
    }

    /** Of the columns that give the field: the one that has the value, else one of the focus's group, else the first. */
    private Optional<Column> column(RecordIndex index) {
        List<Column> candidates =
                field().map(field -> profile.columnsGiving(field.getURI())).orElse(List.of());
        String group = member(index).map(Fields.Member::group).orElse(null);
        return candidates.stream()
                .filter(column -> value().flatMap(value -> index.rowOf(column.name(), value))
                        .isPresent())
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(column -> Objects.equals(column.group(), group))
                        .findFirst())
                .or(() -> candidates.stream().findFirst());
    }

    private Optional<Fields.Member> member(RecordIndex index) {
        return index.memberAt(Terms.text(result.focusNode()));
    }

    private long row(Optional<Column> column, RecordIndex index) {
        return member(index)
                .map(Fields.Member::row)
                .or(() -> column.map(Column::name)
                        .flatMap(name -> value().isPresent()
                                ? index.rowOf(name, value().get())
                                : record.fields().values(name).stream()
                                        .map(Fields.Value::row)
                                        .findFirst()))
                .orElse(record.fields().firstRow());
    }

    private Bilingual message(Optional<Column> column, String code) {
        Bilingual rule = Terms.bilingual(result.messages(), result.message());
        String name = column.map(Column::name)
                .or(() -> field().map(Node::getLocalName))
                .orElse(record.id());
        return value().map(value -> Texts.both("finding.withValue", name, RowMerger.quote(value), rule))
                .orElseGet(() ->
                        Texts.both(code.equals(MIN_COUNT) ? "finding.withoutValue" : "finding.inColumn", name, rule));
    }

    /** Public only if the result can be seen to rest on public triples alone. */
    private boolean isPublic(Optional<Column> column, RecordIndex index) {
        if (column.filter(it -> record.fields().closed().contains(it.name())).isPresent()) {
            return false;
        }
        return index.isAllOpen()
                || field().filter(field -> index.isOpen(result.focusNode(), field))
                        .isPresent();
    }
}
