package org.baoku.validate;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ledger.PublicRecord;
import org.baoku.ledger.Report;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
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
        return new Bilingual(counts().en() + "\n" + remedy().en(), counts().zh() + "\n" + remedy().zh());
    }

    /** For anyone: why a record has no DAC. */
    public Bilingual cause() {
        return new Bilingual(
                "This record has no DAC, since it lacks what the union catalogue requires: %s."
                        .formatted(list(", ", gap -> gap.field.en())),
                "這筆紀錄缺少聯合目錄規定的欄位（%s），所以沒有 DAC。".formatted(list("、", gap -> gap.field.zh())));
    }

    /** The command's values are left empty, so that it invents nothing if it is run as it stands. */
    public Bilingual remedy() {
        List<String> defaults = gaps.stream()
                .flatMap(gap -> gap.column.stream())
                .distinct()
                .map(column -> " --default " + quoted(column) + "=\"\"")
                .toList();
        String noColumn = gaps.stream()
                .filter(gap -> gap.column.isEmpty())
                .map(gap -> gap.field.en())
                .collect(Collectors.joining(", "));
        Stream.Builder<Bilingual> lines = Stream.builder();
        if (!noColumn.isEmpty()) {
            lines.add(new Bilingual(
                            "No open column gives %s. Add one to rml/%s.ttl, and run baoku remap.",
                            "沒有公開的欄位提供 %s。請在 rml/%s.ttl 加上，再執行 baoku remap。")
                    .formatted(noColumn, collection.profile().name()));
        }
        if (!defaults.isEmpty()) {
            lines.add(new Bilingual(
                            "To fill the blanks, type each value between its quotes and run:\n  %s",
                            "要補上空白的欄位，請在引號中填入內容後執行：\n  %s")
                    .formatted("baoku remap --collection " + collection.name() + String.join("", defaults)));
        }
        return lines.build()
                .reduce((first, second) ->
                        new Bilingual(first.en() + "\n" + second.en(), first.zh() + "\n" + second.zh()))
                .orElse(new Bilingual("Run baoku remap.", "請執行 baoku remap。"));
    }

    private Bilingual counts() {
        return new Bilingual(
                String.format(
                        Locale.ROOT,
                        "%s: %,d %s not in DAC, for want of the union catalogue's fields: %s.",
                        collection.name(),
                        records,
                        records == 1 ? "published record is" : "published records are",
                        list(
                                ", ",
                                gap -> String.format(
                                        Locale.ROOT,
                                        "%,d %s %s",
                                        gap.records,
                                        gap.records == 1 ? "lacks" : "lack",
                                        gap.field.en()))),
                String.format(
                        Locale.ROOT,
                        "%s：%,d 筆已發布的紀錄缺少聯合目錄規定的欄位，不收入 DAC：%s。",
                        collection.settings().title(),
                        records,
                        list("，", gap -> String.format(Locale.ROOT, "%,d 筆缺%s", gap.records, gap.field.zh()))));
    }

    private String list(String separator, Function<Gap, String> words) {
        return gaps.stream().map(words).collect(Collectors.joining(separator));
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
