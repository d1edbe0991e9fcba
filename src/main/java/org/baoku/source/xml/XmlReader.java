package org.baoku.source.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.baoku.model.Cell;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.file.SourceFile;
import org.baoku.source.rows.Candidate;
import org.baoku.source.rows.Limits;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowBuilder;
import org.baoku.source.rows.RowReader;
import org.baoku.source.rows.TableNames;
import org.jspecify.annotations.Nullable;

/**
 * XML of any vocabulary in which one repeated element is a record.
 *
 * @param table the dotted path of that element below the root, if the user chose one
 */
@Internal
public record XmlReader(
        SourceFile file,
        @Nullable String encoding,
        @Nullable String table,
        Predicate<String> knownHeading) implements RowReader {
    @Override
    public String describe() {
        return file.name();
    }

    @Override
    public List<String> tables() {
        var candidates = outline().candidates();
        return candidates.size() < 2
                ? List.of()
                : candidates.stream().map(Candidate::name).toList();
    }

    @Override
    public void read(Output out) {
        XmlOutline outline = outline();
        var walk = new Walk(outline, recordPath(outline), new RowBuilder(describe(), List.of()), out);
        try (var xml = Xml.open(file, encoding, out)) {
            walk.within(xml, "", List.of());
        }
        out.detected(Texts.both("source.recordsIn", walk.wanted));
        out.headings(walk.rows.headings());
    }

    private XmlOutline outline() {
        try (var xml = Xml.open(file, encoding)) {
            return XmlOutline.of(xml);
        }
    }

    private String recordPath(XmlOutline outline) {
        var groups = outline.groups().toList();
        if (table != null && !groups.isEmpty()) {
            return TableNames.choose(groups, table, describe());
        }
        var candidates = outline.candidates();
        if (candidates.isEmpty()) {
            throw Refusal.of(
                    "source.nothingRepeated",
                    describe(),
                    groups.isEmpty() ? "" : Texts.both("source.orNameOne", TableNames.listed(groups)));
        }
        return Candidate.main(
                        Candidate.mostExpected(candidates, knownHeading),
                        describe(),
                        Texts.both("source.repeatedElements"),
                        "--table")
                .name();
    }

    private record Walk(XmlOutline outline, String wanted, RowBuilder rows, Output out) {
        /** A repeated element above the records, such as a series, gives each of them the fields that came before it. */
        void within(Xml xml, String path, List<Cell> inherited) {
            var cells = new ArrayList<>(inherited);
            String name = xml.name();
            boolean shares = outline.repeatsAt(path);
            if (shares) {
                xml.attributes().forEach((attribute, value) -> cells.add(new Cell(name + "." + attribute, value)));
            }
            while (xml.nextChild()) {
                String child = XmlOutline.path(path, xml.name());
                if (child.equals(wanted)) {
                    give(Element.read(xml), cells);
                } else if (wanted.startsWith(child + ".")) {
                    within(xml, child, cells);
                } else if (shares && cells.size() < Limits.COLUMNS) {
                    XmlFields.add(Element.read(xml), name, cells);
                } else {
                    xml.skip();
                }
            }
        }

        private void give(Element record, List<Cell> inherited) {
            var cells = new ArrayList<Cell>();
            if (record.isText() && !record.text().isEmpty()) {
                cells.add(new Cell(record.name(), record.text()));
            }
            XmlFields.addAll(record, "", cells);
            rows.begin(rows.number() + 1);
            if (cells.stream().anyMatch(cell -> !cell.text().isBlank())) {
                Stream.concat(cells.stream(), inherited.stream())
                        .forEach(cell -> rows.add(cell.heading(), cell.text()));
                out.row(rows.row());
            }
        }
    }
}
