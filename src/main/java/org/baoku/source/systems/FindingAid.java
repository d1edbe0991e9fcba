package org.baoku.source.systems;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.model.Bilingual;
import org.baoku.model.Cell;
import org.baoku.model.Internal;
import org.baoku.source.file.SourceFile;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowBuilder;
import org.baoku.source.rows.RowReader;
import org.baoku.source.xml.Element;
import org.baoku.source.xml.Xml;
import org.jspecify.annotations.Nullable;

/** A finding aid in EAD, as AtoM and others export it: a row for the whole, and one for each of its components. */
@Internal
public record FindingAid(SourceFile file, @Nullable String encoding) implements RowReader {
    private static final Pattern COMPONENT = Pattern.compile("archdesc|c|c0[1-9]|c1[0-2]");
    private static final Set<String> GROUPS = Set.of("did", "controlaccess", "descgrp", "daogrp", "daoset");
    private static final Map<String, String> HEADINGS = Map.ofEntries(
            Map.entry("unitid", "identifier"),
            Map.entry("unittitle", "title"),
            Map.entry("unitdate", "date"),
            Map.entry("origination", "creator"),
            Map.entry("physdesc", "extent"),
            Map.entry("langmaterial", "language"),
            Map.entry("scopecontent", "description"),
            Map.entry("userestrict", "rights"),
            Map.entry("accessrestrict", "access conditions"),
            Map.entry("bioghist", "biography or history"),
            Map.entry("custodhist", "custodial history"),
            Map.entry("acqinfo", "acquisition source"),
            Map.entry("processinfo", "internal note"),
            Map.entry("physloc", "shelf location"),
            Map.entry("geogname", "place"),
            Map.entry("genreform", "genre"),
            Map.entry("persname", "people"),
            Map.entry("famname", "people"),
            Map.entry("corpname", "organisations"),
            Map.entry("odd", "note"));

    @Override
    public String describe() {
        return file.name();
    }

    @Override
    public void read(Output out) {
        var walk = new Walk(new RowBuilder(describe(), List.of()), new Unpublished(), new AtomicLong(), out);
        try (var xml = Xml.open(file, encoding, out)) {
            while (xml.nextChildNamed("archdesc")) {
                walk.component(xml, List.of(), false);
            }
            xml.finish();
        }
        out.detected(Bilingual.same("EAD"));
        walk.unpublished.warn(out, describe());
        out.headings(walk.rows.headings());
    }

    private record Walk(RowBuilder rows, Unpublished unpublished, AtomicLong count, Output out) {
        /** Its row is given after those of its parts, since some of its fields may follow them. */
        void component(Xml xml, List<String> above, boolean closedAbove) {
            long number = count.incrementAndGet();
            boolean closed = closedAbove || xml.attribute("audience").equals("internal");
            var cells = new ArrayList<>(List.of(
                    new Cell("id", xml.attribute("id")),
                    new Cell("level", xml.attribute("level").replace("otherlevel", xml.attribute("otherlevel"))),
                    new Cell("hierarchy", String.join("/", above))));
            while (xml.nextChild()) {
                if (xml.name().equals("dsc") || COMPONENT.matcher(xml.name()).matches()) {
                    parts(
                            xml,
                            Stream.concat(
                                            above.stream(),
                                            values(cells, "title").limit(1).map(title -> title.replace('/', '／')))
                                    .toList(),
                            closed || isDraft(cells));
                } else {
                    add(Element.read(xml), cells, number);
                }
            }
            if (closed || isDraft(cells)) {
                unpublished.record(number);
                return;
            }
            rows.begin(number);
            cells.stream()
                    .filter(cell -> !cell.text().isEmpty())
                    .forEach(cell -> rows.add(cell.heading(), cell.text()));
            out.row(rows.row());
        }

        private void parts(Xml xml, List<String> above, boolean closed) {
            if (COMPONENT.matcher(xml.name()).matches()) {
                component(xml, above, closed);
                return;
            }
            boolean internal = closed || xml.attribute("audience").equals("internal");
            while (xml.nextChild()) {
                parts(xml, above, internal);
            }
        }

        private void add(Element field, List<Cell> cells, long number) {
            if (field.attribute("audience").equals("internal")) {
                unpublished.partOf(number);
            } else if (GROUPS.contains(field.name())) {
                field.children().forEach(child -> add(child, cells, number));
            } else if (field.name().matches("dao|daoloc")) {
                cells.add(new Cell("file url", field.attribute("href")));
            } else if (hasInternalPart(field)) {
                unpublished.partOf(number);
            } else if (!field.name().equals("head")) {
                String text = field.text()
                        .lines()
                        .skip(field.children("head").limit(1).count())
                        .map(String::strip)
                        .collect(Collectors.joining(field.children().isEmpty() ? " " : "\n"));
                cells.add(new Cell(heading(field), text.isEmpty() ? field.attribute("normal") : text));
            }
        }
    }

    private static boolean hasInternalPart(Element field) {
        return field.children().stream()
                .anyMatch(child -> child.attribute("audience").equals("internal") || hasInternalPart(child));
    }

    /** AtoM writes the fields that EAD lacks as notes of a type. */
    private static String heading(Element field) {
        return field.name().matches("odd|note") && !field.attribute("type").isEmpty()
                ? field.attribute("type")
                : HEADINGS.getOrDefault(field.name(), field.name());
    }

    private static boolean isDraft(List<Cell> cells) {
        return values(cells, "publicationStatus").anyMatch("draft"::equalsIgnoreCase);
    }

    private static Stream<String> values(List<Cell> cells, String heading) {
        return cells.stream().filter(cell -> cell.heading().equals(heading)).map(Cell::text);
    }
}
