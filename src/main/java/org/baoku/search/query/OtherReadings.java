package org.baoku.search.query;

import java.util.ArrayList;
import java.util.List;
import org.baoku.date.DateReader;
import org.baoku.date.DateReading.Dated;
import org.baoku.model.Calendar;
import org.baoku.search.query.Expression.Any;
import org.baoku.search.query.Expression.IdStart;
import org.baoku.search.query.Expression.OfDate;

/** A word of a query may also be the start of an id, or a date. */
final class OtherReadings {
    private static final int SHORTEST_ID_START = 3;
    private static final DateReader DATES = new DateReader(Calendar.MINGUO, null);

    private OtherReadings() {}

    /** What a text finds as words, or in another reading. */
    static Expression add(Expression asWords, Scope scope, String typed) {
        if (scope instanceof TextField && scope != TextField.ALL) {
            return asWords;
        }
        String text = typed.replaceFirst("[*＊]$", "");
        var readings = new ArrayList<>(List.of(asWords));
        if (scope == TextField.ALL
                && text.length() >= SHORTEST_ID_START
                && text.chars().anyMatch(Character::isDigit)) {
            readings.add(new IdStart(text));
        }
        // A bare 58 or 100628 is a number, though a cell of dates would read it as 民國.
        if (DATES.read(text) instanceof Dated date && !date.assumedMinguo()) {
            readings.add(new OfDate(scope, date.span().edtf()));
        }
        return readings.size() == 1 ? asWords : new Any(List.copyOf(readings));
    }
}
