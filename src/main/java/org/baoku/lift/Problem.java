package org.baoku.lift;

import java.util.List;
import org.baoku.model.Bilingual;
import org.baoku.model.Finding;
import org.baoku.model.Finding.Severity;
import org.baoku.profile.Column;
import org.jspecify.annotations.Nullable;

/** What can be wrong with a record's cells, before there is a graph for SHACL to see. */
public enum Problem {
    NO_ID(
            "NoId",
            Severity.VIOLATION,
            "%s is blank, so the row has no id. Fill it in, or make ids with --key.",
            "%s 空白，這一列沒有識別碼。請填入，或用 --key 產生識別碼。"),
    ID_TOO_LONG(
            "IdTooLong",
            Severity.VIOLATION,
            "%s is too long for an id: the most is %s characters. Choose another column, or make ids with --key.",
            "%s 太長，識別碼最多 %s 個字。請改用其他欄位，或用 --key 產生識別碼。"),
    OAI_ID_TAKEN(
            "OaiIdTaken",
            Severity.VIOLATION,
            "%s gives the same OAI identifier as %s. Put {collection} in the collection's oai-id.",
            "%s 產生的 OAI 識別碼與 %s 相同。請在 oai-id 設定中加入 {collection}。"),
    DISAGREEMENT(
            "Disagreement",
            Severity.VIOLATION,
            "%s is \"%s\" in row %s but \"%s\" in row %s. Rows with one id are one record: make them agree.",
            "%1$s 在第 %3$s 列是「%2$s」，在第 %5$s 列卻是「%4$s」。識別碼相同的列是同一筆紀錄，內容必須一致。"),
    SEVERAL_VALUES(
            "SeveralValues",
            Severity.VIOLATION,
            "%s takes one value, but this row gives \"%s\" and \"%s\". Choose one heading with --column.",
            "%s 只能有一個值，這一列卻有「%s」與「%s」。請用 --column 指定一個欄位。"),
    IMPOSSIBLE_DATE("ImpossibleDate", Severity.VIOLATION, "%s \"%s\" is not a date: %s.", "%s「%s」不是日期：%s。"),
    AMBIGUOUS_DATE(
            "AmbiguousDate",
            Severity.VIOLATION,
            "%s \"%s\" could have the day or the month first. Write the year first.",
            "%s「%s」看不出是日在前還是月在前。請把年份寫在最前面。"),
    NOT_A_DATE(
            "NotADate",
            Severity.WARNING,
            "%s \"%s\" is not a date that Baoku can read, so it is kept as text.",
            "%s「%s」無法解讀為日期，已保留原文。"),
    FORBIDDEN_CHARACTER(
            "ForbiddenCharacter",
            Severity.WARNING,
            "%s holds %s, which XML forbids, so it is published without it.",
            "%s 含有 XML 不允許的字元 %s，發布時已略去。"),
    LOOKS_LIKE_HTML(
            "LooksLikeHtml",
            Severity.WARNING,
            "%1$s looks like HTML, and is published as typed. To read it for its text, put html = true or html = [\"%1$s\"] under [collections.%2$s] in baoku.toml, and run baoku remap.",
            "%1$s 看起來是 HTML，已照原文發布。若只要其中的文字，請在 baoku.toml 的 [collections.%2$s] 加上 html = true 或 html = [\"%1$s\"]，再執行 baoku remap。"),
    HAS_ESCAPES(
            "HasEscapes",
            Severity.WARNING,
            "%1$s has escapes such as <U+95B2>, and is published as typed. To read them as characters, put escapes = true or escapes = [\"%1$s\"] under [collections.%2$s] in baoku.toml, and run baoku remap.",
            "%1$s 含有 <U+95B2> 這類字碼，已照原文發布。若要還原成文字，請在 baoku.toml 的 [collections.%2$s] 加上 escapes = true 或 escapes = [\"%1$s\"]，再執行 baoku remap。"),
    NOT_A_URL(
            "NotAUrl",
            Severity.WARNING,
            "%s \"%s\" is not an http or https address, so it is left out.",
            "%s「%s」不是 http 或 https 網址，已略去。"),
    MISSING_FILE(
            "MissingFile",
            Severity.WARNING,
            "%s names the file \"%s\", which was not supplied. Give its folder with --files.",
            "%s 所指的檔案「%s」尚未提供。請上傳檔案，或用 --files 指定資料夾。"),
    UNUSABLE_FILE("UnusableFile", Severity.WARNING, "%s \"%s\" was not taken in: %s.", "%s「%s」未能收錄：%s。");

    private final String code;
    private final Severity severity;
    private final String en;
    private final String zh;

    Problem(String code, Severity severity, String en, String zh) {
        this.code = code;
        this.severity = severity;
        this.en = en;
        this.zh = zh;
    }

    /** A finding in a column. The parts fill the message after the column's name, and may be {@link Bilingual}. */
    public Finding in(Column column, List<Long> rows, @Nullable String value, Object... parts) {
        var english = new Object[parts.length + 1];
        var chinese = new Object[parts.length + 1];
        english[0] = column.name();
        chinese[0] = column.name();
        for (int i = 0; i < parts.length; i++) {
            english[i + 1] = parts[i] instanceof Bilingual both ? both.en() : parts[i];
            chinese[i + 1] = parts[i] instanceof Bilingual both ? both.zh() : parts[i];
        }
        String field = column.fields().isEmpty() ? null : column.fields().getFirst();
        return new Finding(
                severity,
                code,
                new Finding.Place(rows, column.name(), field, null, value),
                new Bilingual(en.formatted(english), zh.formatted(chinese)),
                false);
    }
}
