package org.baoku.web.site.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.config.CollectionSettings;
import org.baoku.date.DateReader;
import org.baoku.date.DateReading;
import org.baoku.model.Calendar;
import org.baoku.model.DateOrder;
import org.baoku.model.DateSpan;
import org.baoku.model.Internal;
import org.baoku.web.http.HttpError;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;

/** Reads {@code from} and {@code until} as an ingest into the searched collections reads a date. */
@Internal
public final class DateBoxes {
    /** What is wrong with the value of one parameter. */
    public record Problem(String parameter, String message) {}

    private final Page page;

    DateBoxes(Page page) {
        this.page = page;
    }

    /** Ends the request if the value is no date. */
    DateSpan read(Condition box, String value) {
        return span(value).orElseThrow(() -> HttpError.badRequest(explain(box, value)));
    }

    /** The value as it was typed, and what it was taken for if that is written otherwise. */
    String show(String value) {
        return span(value)
                .map(DateSpan::iso)
                .filter(iso -> !iso.equals(value))
                .map(iso -> page.text("seek.readAs", value, iso))
                .orElse(value);
    }

    List<Problem> problems(Parameters given) {
        var problems = new ArrayList<Problem>();
        for (Condition box : List.of(Condition.FROM, Condition.UNTIL)) {
            given.all(box.parameter()).stream()
                    .filter(value -> span(value).isEmpty())
                    .forEach(value -> problems.add(new Problem(box.parameter(), explain(box, value))));
        }
        if (problems.isEmpty()) {
            given.first("from")
                    .ifPresent(from -> given.first("until")
                            .filter(until -> read(Condition.FROM, from)
                                    .first()
                                    .isAfter(read(Condition.UNTIL, until).last()))
                            .ifPresent(until -> problems.add(
                                    new Problem("until", page.text("site.backwardRange", show(from), show(until))))));
        }
        return problems;
    }

    private Optional<DateSpan> span(String value) {
        return reader().read(value) instanceof DateReading.Dated date
                ? Optional.of(date.span()).filter(DateSpan::hasYear)
                : Optional.empty();
    }

    private String explain(Condition box, String value) {
        String cause = switch (reader().read(value)) {
            case DateReading.Impossible(var why) -> page.language().say(why);
            case DateReading.Ambiguous() -> page.text("seek.dayOrMonthFirst");
            case DateReading.Dated yearless -> page.text("seek.noYear");
            case DateReading.NotADate() -> page.text("seek.unknownForm");
        };
        return page.text("seek.notADate", value, box.label(page), cause);
    }

    /** Where the collections disagree, a short year is 民國, and 03/04/1990 is not guessed at. */
    private DateReader reader() {
        List<String> chosen = page.isUnder("/collections")
                ? List.of(page.ctx().pathParam("name"))
                : page.parameters().all(Condition.COLLECTION.parameter());
        List<CollectionSettings> searched = page.archive().settings().collections().values().stream()
                .filter(collection -> chosen.isEmpty() || chosen.contains(collection.name()))
                .toList();
        List<Calendar> calendars =
                searched.stream().map(CollectionSettings::calendar).distinct().toList();
        List<DateOrder> orders = searched.stream()
                .flatMap(collection -> Stream.ofNullable(collection.intake().dateOrder()))
                .distinct()
                .toList();
        return new DateReader(
                calendars.size() == 1 ? calendars.getFirst() : Calendar.MINGUO,
                orders.size() == 1 ? orders.getFirst() : null);
    }
}
