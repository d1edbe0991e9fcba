package org.baoku.source.relations;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the names of tables and columns say, in English and in Chinese. */
final class Names {
    private static final Pattern WORD_BREAK =
            Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=\\p{IsHan})(?=[A-Za-z])|(?<=[A-Za-z])(?=\\p{IsHan})|[\\s_-]+");
    private static final Pattern KEY_ENDING = Pattern.compile(
            "(?:(?i:(?:^|[\\s_-]+|(?<=\\p{IsHan}))(?:id|no|num|number|code|key|fk|ref|uuid|sn))|(?<=[a-z])(?:I[Dd]|No|Code|Key)"
                    + "|[\\s_-]*(?:編號|编号|代碼|代码|代號|序號|識別碼|流水號))$");
    private static final Pattern KEY_START = Pattern.compile("(?i)^(?:id|fk)_");
    private static final Pattern TABLE_TRIMMINGS = Pattern.compile(
            "^(?:(?i:tbl|tlkp|lkp|lu|tb|t)_|(?:tbl|tlkp)(?=[A-Z\\p{IsHan}]))|(?<=..)(?:基本資料表?|資料[表檔]?|代碼[表檔]|對照表|主檔|清單|表)$");

    private Names() {}

    /** In lower case, with one underscore between words. */
    static String words(String name) {
        return WORD_BREAK.matcher(name).replaceAll("_").toLowerCase(Locale.ROOT);
    }

    /** A table's name without its schema, and without what only says that it is a table. */
    static String ofTable(String table) {
        return TABLE_TRIMMINGS.matcher(table.substring(table.indexOf('.') + 1)).replaceAll("");
    }

    /** What a key column points to: {@code creator} for {@code creator_id}. Any other column's name is kept. */
    static String withoutKeyWord(String column) {
        return KEY_START.matcher(KEY_ENDING.matcher(column).replaceFirst("")).replaceFirst("");
    }

    static boolean hasKeyWord(String column) {
        return !withoutKeyWord(column).equals(column);
    }

    /** The {@link #words} by which a column may call one row of this table, the shortest first. */
    static List<String> singulars(String table) {
        String name = words(ofTable(table));
        return Stream.of(
                        name.replaceFirst("ies$", "y"),
                        name.replaceFirst("(?<=[sxh])es$", ""),
                        name.replaceFirst("s$", ""),
                        name.replaceFirst("people$", "person"),
                        name)
                .filter(singular -> !singular.isEmpty())
                .distinct()
                .sorted(Comparator.comparingInt(String::length))
                .toList();
    }

    static boolean mentions(String name, String table) {
        return singulars(table).stream().anyMatch(words(ofTable(name))::contains);
    }

    /** The first column that fits the first of these patterns that any column fits. */
    static Optional<String> first(List<String> columns, List<Pattern> patterns) {
        return patterns.stream()
                .flatMap(pattern -> columns.stream().filter(column -> is(column, pattern)))
                .findFirst();
    }

    static boolean is(String name, Pattern words) {
        return words.matcher(words(name)).matches();
    }
}
