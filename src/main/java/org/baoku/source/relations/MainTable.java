package org.baoku.source.relations;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.baoku.model.Texts;
import org.baoku.source.rows.Choices;
import org.baoku.source.rows.TableNames;

/** Weighs a database's tables for the one that holds its records. */
final class MainTable {
    private static final double CLEAR_LEAD = 1.5;
    private static final Pattern TITLE =
            Pattern.compile(".*(?:title|headline|題名|题名|標題|标题|題目|品名|篇名|書名|主旨|案由|(?:作品|文物|藏品|照片)名).*");
    private static final Pattern NAME = Pattern.compile(".*(?:name|caption|名稱|名称)");
    private static final Pattern OF_RECORDS = Pattern.compile(
            "(?:.*_)?(?:item|(?:art)?work|object|record|photo(?:graph)?|letter|document|article|book|catalog(?:ue)?|artifact|specimen|new)s?"
                    + "|.*(?:藏品|典藏|館藏|文物|作品|照片|文獻|文件|書目|圖書|目錄|剪報|新聞|書信|標本)");
    private static final Pattern OF_OTHER_THINGS = Pattern.compile(
            "(?:.*_)?(?:(?:user|account|log|audit|session|setting|migration|person|author|creator|artist|agent|donor|member|place|location|department|type|code"
                    + "|subject|tag|keyword|term|loan|backup|bak|old|copy|te?mp)s?|people|staff|categor(?:y|ies))"
                    + "|.*(?:使用者|帳號|日誌|人物|人員|作者|捐贈者|攝影者|地點|類別|分類|代碼|關鍵[字詞]|借閱|備份|複本)");
    private static final Pattern OF_PARTS =
            Pattern.compile("(?:.*_)?(?:(?:image|file|page|attachment|scan|note|comment)s?|media)|.*(?:影像|圖檔|附件|頁面)");

    private final Schema schema;
    private final Predicate<String> known;

    private MainTable(Schema schema, Predicate<String> known) {
        this.schema = schema;
        this.known = known;
    }

    /** @throws Refusal with {@link Choices}, if no table is plainly ahead */
    static TableInfo of(Schema schema, Predicate<String> known, String source) {
        var filled = schema.tables().stream().filter(table -> table.rows() > 0).toList();
        var scales = new MainTable(schema, known);
        var ranked = (filled.isEmpty() ? schema.tables() : filled)
                .stream()
                        .sorted(Comparator.comparingDouble(scales::weight).reversed())
                        .toList();
        var close = ranked.stream()
                .filter(table -> scales.weight(ranked.getFirst()) - scales.weight(table) < CLEAR_LEAD)
                .toList();
        if (close.size() == 1) {
            return close.getFirst();
        }
        var described = close.stream()
                .map(table -> Texts.both("source.tableAndRows", table.name(), table.rows()))
                .toList();
        throw Choices.refusal(
                Texts.both("source.whichMainTable", source, close.size(), TableNames.inBoth(described)),
                "--main-table",
                close.stream().map(TableInfo::name).toList());
    }

    /** The main table is wide and long, has titles, and is what the others hang on. */
    private double weight(TableInfo table) {
        List<String> own = schema.ownColumns(table);
        long neighbours = schema.tables().stream()
                .filter(other -> !other.equals(table)
                        && (schema.keyTo(table, other).isPresent()
                                || schema.keyTo(other, table).isPresent()))
                .count();
        double titled = has(own, TITLE) ? 3 : has(own, NAME) ? 1 : 0;
        double pointing = schema.keysOf(table).isEmpty() ? 0 : 1;
        return own.isEmpty()
                ? 0
                : titled
                        + pointing
                        + byName(table)
                        + 0.4 * Math.min(own.size(), 12)
                        + Math.min(neighbours, 4)
                        + Math.log10(table.rows() + 1.0)
                        + expected(own);
    }

    /** A table whose columns the collection all expects is most likely the one that it was made from. */
    private double expected(List<String> own) {
        long count = own.stream().filter(known).count();
        return count > 1 && count == own.size() ? count + CLEAR_LEAD : count;
    }

    private double byName(TableInfo table) {
        String name = Names.ofTable(table.name());
        if (Names.is(name, OF_OTHER_THINGS)
                || (Names.is(name, OF_PARTS) && !schema.keysOf(table).isEmpty())) {
            return -3;
        }
        return Names.is(name, OF_RECORDS) ? 1 : 0;
    }

    private static boolean has(List<String> columns, Pattern words) {
        return columns.stream().anyMatch(column -> Names.is(column, words));
    }
}
