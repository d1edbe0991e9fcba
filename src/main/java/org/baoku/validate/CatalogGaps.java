package org.baoku.validate;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ledger.PublicRecord;
import org.baoku.ledger.Report;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;
import org.baoku.profile.Access;
import org.baoku.profile.Column;
import org.baoku.rdf.Terms;

/** Says which of the union catalogue's fields some published records lack, and so why they are not in DAC. */
@Internal
public final class CatalogGaps {
    private final Collection collection;
    private final long records;
    private final List<Gap> gaps;

    /** @param column the open column that a default can fill, if there is one */
    private record Gap(Bilingual field, long records, Optional<String> column) {}

    private CatalogGaps(Archive archive, Collection collection, long records, Map<String, Long> byField) {
        this.collection = collection;
        this.records = records;
        this.gaps = byField.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .map(entry -> new Gap(name(archive, entry.getKey()), entry.getValue(), column(entry.getKey())))
                .toList();
    }

    /** Those of a whole collection. Empty if none of its records lacks anything. */
    public static Optional<CatalogGaps> of(Archive archive, Collection collection) {
        var lacking = archive.ledger().holdings().lacking(collection.name(), "dac");
        return Optional.of(new CatalogGaps(archive, collection, lacking.records(), lacking.byField()))
                .filter(found -> found.records > 0);
    }

    /** Those of one record. */
    public static CatalogGaps of(Archive archive, Collection collection, PublicRecord record) {
        return new CatalogGaps(
                archive,
                collection,
                1,
                archive.ledger().published().findings(record).stream()
                        .filter(finding -> finding.code().equals(Report.LACKS_FOR_CATALOG))
                        .map(finding -> Objects.toString(finding.place().field(), ""))
                        .distinct()
                        .collect(Collectors.toMap(field -> field, field -> 1L)));
    }

    /** For staff: the counts, and the way out. */
    public Bilingual describe() {
        var place = new Bilingual(collection.name(), collection.settings().title());
        return Texts.both("delivery.gaps", place, counts(), remedy());
    }

    /** For anyone: why a record has no DAC. */
    public Bilingual cause() {
        return Texts.both("delivery.noDac", list(gaps.stream().map(Gap::field)));
    }

    /** The command's values are left empty, so that it invents nothing if it is run as it stands. */
    public Bilingual remedy() {
        List<Bilingual> noColumn = gaps.stream()
                .filter(gap -> gap.column.isEmpty())
                .map(Gap::field)
                .toList();
        Stream.Builder<Bilingual> lines = Stream.builder();
        if (!noColumn.isEmpty()) {
            lines.add(Texts.both(
                    "delivery.noColumn",
                    list(noColumn.stream()),
                    collection.profile().name()));
        }
        if (!columns().isEmpty()) {
            String defaults = columns().stream()
                    .map(column -> " --default " + quoted(column) + "=\"\"")
                    .collect(Collectors.joining());
            lines.add(Texts.both("delivery.fillBlanks", "baoku remap --collection " + collection.name() + defaults));
        }
        return lines.build()
                .reduce((first, second) -> Texts.both("delivery.twoLines", first, second))
                .orElse(Texts.both("delivery.remap"));
    }

    /** How many records lack each field, as a sentence that goes on from the collection's name. */
    public Bilingual counts() {
        return Texts.both(
                "delivery.lacking",
                records,
                list(gaps.stream().map(gap -> Texts.both("delivery.lack", gap.records, gap.field))));
    }

    /** The columns whose defaults would fill the gaps. */
    public List<String> columns() {
        return gaps.stream().flatMap(gap -> gap.column.stream()).distinct().toList();
    }

    private static Bilingual list(Stream<Bilingual> items) {
        return items.reduce((first, second) -> Texts.both("delivery.twoItems", first, second))
                .orElse(new Bilingual("", ""));
    }

    private Optional<String> column(String field) {
        return collection.profile().columnsGiving(field).stream()
                .filter(column -> !(column.access() instanceof Access.StaffOnly))
                .map(Column::name)
                .findFirst();
    }

    private static Bilingual name(Archive archive, String field) {
        String name = field.replaceFirst(".*[#/]", "");
        return new Bilingual(
                name,
                archive.profiles()
                        .ontology()
                        .bilingual(Terms.iri(field), Terms.LABEL, name)
                        .zh());
    }

    /** A column may be named after any heading, and a shell must take none of that for a command. */
    private static String quoted(String column) {
        return column.matches("[\\p{L}\\p{N}_.:-]+") ? column : "'" + column.replace("'", "'\\''") + "'";
    }
}
