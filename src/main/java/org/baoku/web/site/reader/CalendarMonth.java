package org.baoku.web.site.reader;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.baoku.model.Internal;
import org.baoku.search.DatedRecord;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Words;
import org.jspecify.annotations.Nullable;

/**
 * One month of a paper's calendar.
 *
 * @param name leads to its front pages, if it has any
 * @param weeks from Sunday, with {@link Day#NONE} for the days of other months
 */
@Internal
public record CalendarMonth(Link name, List<List<Day>> weeks) {
    private static final int DAYS_IN_WEEK = 7;

    /**
     * A day, which leads to its issue or to the list of them.
     *
     * @param label for those who cannot see its place in the table
     */
    public record Day(int number, int issues, @Nullable String href, String label) {
        static final Day NONE = new Day(0, 0, null, "");
    }

    static CalendarMonth of(Page page, Newspaper paper, YearMonth month, Map<LocalDate, List<DatedRecord>> byDay) {
        var days = new ArrayList<Day>();
        while (days.size() < month.atDay(1).getDayOfWeek().getValue() % DAYS_IN_WEEK) {
            days.add(Day.NONE);
        }
        month.atDay(1)
                .datesUntil(month.plusMonths(1).atDay(1))
                .forEach(day -> days.add(day(page, paper, day, byDay.getOrDefault(day, List.of()))));
        while (days.size() % DAYS_IN_WEEK != 0) {
            days.add(Day.NONE);
        }
        boolean hasIssues = days.stream().anyMatch(day -> day.issues() > 0);
        return new CalendarMonth(
                new Link(
                        Words.of(page.text("site.month", month.getMonthValue())),
                        hasIssues ? paper.calendar(page, month.toString()) : null,
                        ""),
                IntStream.range(0, days.size() / DAYS_IN_WEEK)
                        .mapToObj(week -> days.subList(week * DAYS_IN_WEEK, (week + 1) * DAYS_IN_WEEK))
                        .toList());
    }

    private static Day day(Page page, Newspaper paper, LocalDate day, List<DatedRecord> issues) {
        String href = switch (issues.size()) {
            case 0 -> null;
            case 1 -> page.links().page(issues.getFirst().key());
            default -> paper.calendar(page, day.toString());
        };
        String label = page.text("reader.dayWithIssues", IssueNavigation.inWords(page, day), issues.size());
        return new Day(day.getDayOfMonth(), issues.size(), href, label);
    }
}
