package org.baoku.lift;

import static org.baoku.lift.RowMerger.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.baoku.archive.Collection;
import org.baoku.config.Originals;
import org.baoku.lift.Fields.Value;
import org.baoku.model.Bilingual;
import org.baoku.model.FileContents;
import org.baoku.model.FileContents.Cause;
import org.baoku.model.FileContents.Flaw;
import org.baoku.model.Finding;
import org.baoku.model.StoredFile;
import org.baoku.profile.Column;

/** Checks the files that one record names. */
final class FileChecks {
    private static final int PAGES_NAMED = 10;
    private static final Bilingual LOCATED = new Bilingual(
            "has a GPS position in it, which anyone can download. To publish only copies, which have none, put "
                    + "originals = \"closed\" under [collections.%s] in baoku.toml and run baoku remap.",
            "含有 GPS 位置，任何人都能下載。若只要公開不含位置的複本，請在 baoku.toml 的 [collections.%s] 下加入 "
                    + "originals = \"closed\"，再執行 baoku remap。");
    private static final Bilingual UNSEEN = new Bilingual("cannot be shown: %s", "無法顯示：%s");
    private static final Bilingual PAGES_UNSEEN = new Bilingual("cannot show page %2$s: %1$s", "的第 %2$s 頁無法顯示：%1$s");

    private final Collection collection;
    private final Map<String, StoredFile> byName = new HashMap<>();
    private final Map<String, Bilingual> unusable;

    /** The map says why each file that was there could not be taken in. */
    FileChecks(Collection collection, List<StoredFile> files, Map<String, Bilingual> unusable) {
        this.collection = collection;
        files.forEach(file -> byName.putIfAbsent(file.name(), file));
        this.unusable = unusable;
    }

    /** A file in a column that is not open gives nothing away. */
    List<Finding> check(Column column, Value value, boolean isOpen) {
        String name = value.text();
        var rows = List.of(value.row());
        var findings = new ArrayList<Finding>();
        Bilingual cause = unusable.get(name);
        StoredFile file = byName.get(name);
        if (cause != null) {
            findings.add(Problem.UNUSABLE_FILE.in(column, rows, name, quote(name), cause));
        } else if (file == null) {
            findings.add(Problem.MISSING_FILE.in(column, rows, name, quote(name)));
        }
        if (file != null) {
            flaws(file.contents()).forEach(flaw -> findings.add(warning("FlawedPicture", column, value, flaw)));
            if (isOpen && file.contents().located() && collection.settings().originals() == Originals.OPEN) {
                findings.add(warning("GpsPosition", column, value, LOCATED.formatted(collection.name()))
                        .forStaff());
            }
        }
        return findings;
    }

    /** One for each cause, however many pages have it. */
    private static List<Bilingual> flaws(FileContents contents) {
        Map<Cause, List<Integer>> pages = contents.flaws().stream()
                .collect(Collectors.groupingBy(
                        Flaw::cause, TreeMap::new, Collectors.mapping(Flaw::page, Collectors.toList())));
        return pages.entrySet().stream()
                .map(flaw -> describe(flaw.getKey(), flaw.getValue()))
                .toList();
    }

    private static Bilingual describe(Cause cause, List<Integer> pages) {
        return switch (cause) {
            case UNDECODABLE ->
                unseen(
                        pages,
                        "it is damaged, or is compressed in a way that Baoku cannot decode. Save it anew, and supply it again.",
                        "檔案已損毀，或使用了報庫無法解讀的壓縮方式。請重新存檔後再提供。");
            case TOO_MANY_PIXELS ->
                unseen(
                        pages,
                        "it has over 500 million pixels, or over 65,535 on a side. Supply a smaller copy.",
                        "超過 5 億像素，或單邊超過 65,535 像素。請提供較小的版本。");
            case TOO_LITTLE_MEMORY ->
                unseen(
                        pages,
                        "it is too large for the memory that Baoku has. Give it more, as with BAOKU_JAVA_OPTS=-Xmx4g, and run baoku remap.",
                        "圖像太大，記憶體不足。請加大記憶體（例如 BAOKU_JAVA_OPTS=-Xmx4g），再執行 baoku remap。");
            case CUT_SHORT ->
                new Bilingual(
                        "is cut short, so part of it may be missing. Copy it anew, and supply it again.",
                        "不完整，可能缺少部分內容。請重新複製後再提供。");
            case TOO_MANY_PAGES ->
                new Bilingual(
                        "has over 2,000 pages, and only that many are shown. Split it into several files.",
                        "超過 2,000 頁，只顯示前 2,000 頁。請分成數個檔案。");
        };
    }

    private static Bilingual unseen(List<Integer> pages, String en, String zh) {
        Bilingual frame = pages.contains(0) ? UNSEEN : PAGES_UNSEEN;
        String numbers = pages.stream().limit(PAGES_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                + (pages.size() > PAGES_NAMED ? "…" : "");
        return new Bilingual(frame.en().formatted(en, numbers), frame.zh().formatted(zh, numbers.replace(", ", "、")));
    }

    private static Finding warning(String code, Column column, Value value, Bilingual trouble) {
        String field = column.fields().isEmpty() ? null : column.fields().getFirst();
        return new Finding(
                Finding.Severity.WARNING,
                code,
                new Finding.Place(List.of(value.row()), column.name(), field, null, value.text()),
                new Bilingual(
                        "%s \"%s\" %s".formatted(column.name(), value.text(), trouble.en()),
                        "%s「%s」%s".formatted(column.name(), value.text(), trouble.zh())),
                false);
    }
}
