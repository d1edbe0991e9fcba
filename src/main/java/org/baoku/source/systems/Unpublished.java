package org.baoku.source.systems;

import org.baoku.model.Bilingual;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.Tally;

/** What another system did not show to the public. Baoku would show it, so it is left out, and the user is told. */
final class Unpublished {
    private final Tally records = new Tally();
    private final Tally parts = new Tally();

    void record(long row) {
        records.add(row);
    }

    /** A value or a file of a record that is itself public. */
    void partOf(long row) {
        parts.add(row);
    }

    void warn(Output out, String name) {
        records.warn(
                out,
                name,
                new Bilingual(
                        "the record is not public in the system that it comes from, and was left out. To take it in, make it public there and export again.",
                        "這筆資料在原系統並未公開，因此沒有匯入。若要匯入，請在原系統公開後重新匯出。"));
        parts.warn(
                out,
                name,
                new Bilingual(
                        "a value or a file is restricted in the system that it comes from, and was left out. To take it in, open it there and export again.",
                        "有欄位值或檔案在原系統限制公開，因此沒有匯入。若要匯入，請在原系統開放後重新匯出。"));
    }
}
