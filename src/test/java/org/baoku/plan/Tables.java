package org.baoku.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baoku.archive.Archive;
import org.baoku.config.Intake;
import org.baoku.ingest.Observer;
import org.baoku.source.SourceOptions;
import org.baoku.source.Sources;
import org.baoku.testing.TestArchive;

/** Fictional tables, and what Baoku makes of them. */
final class Tables {
    private static final List<String> THINGS = List.of("木雕神轎", "漁港全景照片", "竹編謝籃", "地契與鬮書", "廟會海報", "小學畢業紀念冊", "石臼");
    private static final List<String> PLACES = List.of("望潮", "北埔頭", "海燕里", "老街", "燈塔下");
    private static final List<String> NAMES = List.of("陳虛構", "林假名", "黃無此", "張杜撰", "李子虛", "王烏有");

    private Tables() {}

    /** A table of forty rows. The function gives a row's cells from its number, which starts at 1. */
    static String csv(String header, IntFunction<List<Object>> row) {
        return csv(header, 40, row);
    }

    static String csv(String header, int rows, IntFunction<List<Object>> row) {
        return IntStream.rangeClosed(1, rows)
                .mapToObj(n -> row.apply(n).stream()
                        .map(cell -> '"' + cell.toString().replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    /** Different for each number up to 35, and for most after. */
    static String title(int n) {
        return PLACES.get(n % PLACES.size()) + "的" + THINGS.get(n % THINGS.size()) + (n > 35 ? "之二" : "");
    }

    static String person(int n) {
        return NAMES.get(n % NAMES.size());
    }

    static String one(int n, String... choices) {
        return choices[n % choices.length];
    }

    static String story(int n) {
        return "這是虛構的第 %d 件藏品。它在%s被發現，保存狀況尚可，見證了鎮上居民早年的生活。".formatted(n, PLACES.get(n % PLACES.size()));
    }

    /** Each heading's role, such as {@code title}, {@code staff}, {@code field facet} or {@code title key}. */
    static Map<String, String> roles(TestArchive archive, String table) {
        String file = archive.write("table.csv", table).toString();
        try (var open = Archive.openOrStart(archive.folder(), archive.clock());
                var planner = new Planner(open, collection -> Sources.open(file, SourceOptions.NONE))) {
            IngestPlan plan = planner.plan(new Wishes(null, null, Intake.of(""), List.of(), List.of()), Observer.NONE);
            assertThat(plan.origin()).isEqualTo(IngestPlan.Origin.MADE);
            var roles = new LinkedHashMap<String, String>();
            plan.uses().forEach(use -> roles.put(use.heading(), describe(use)));
            return roles;
        }
    }

    private static String describe(ColumnUse use) {
        var options = use.feeds().getFirst().options();
        return use.role().word()
                + (options.facet() ? " facet" : "")
                + (options.levels() != null ? " path" : "")
                + (use.inKey() ? " key" : "");
    }
}
