package org.baoku.date;

import org.baoku.model.Bilingual;
import org.baoku.model.DateSpan;

/** What a cell's text turned out to be. */
public sealed interface DateReading {
    /**
     * A date.
     *
     * @param keepsTypedText the typed text says more than the value, so it is shown too. That holds for all but an exact
     *     day in the Western or 民國 calendar.
     * @param assumedMinguo a year of two or three digits was read as 民國 only because the collection says so
     * @param usedOrder the text alone does not say whether the day or the month comes first
     */
    record Dated(DateSpan span, boolean keepsTypedText, boolean assumedMinguo, boolean usedOrder)
            implements DateReading {}

    /** Written as a date, but there is no such day. The cause ends a sentence: "there is no month 13". */
    record Impossible(Bilingual cause) implements DateReading {}

    /** A date only once it is known whether the day or the month comes first. */
    record Ambiguous() implements DateReading {}

    /** Text that is no date at all. */
    record NotADate() implements DateReading {}
}
