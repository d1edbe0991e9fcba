package org.baoku.web.site.browse;

import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.baoku.model.DatePoint;
import org.baoku.model.DateSpan;
import org.baoku.search.Count;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.search.SearchRequest;
import org.baoku.web.http.Routes;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.When;
import org.baoku.web.site.page.Words;
import org.baoku.web.site.search.Histogram;
import org.baoku.web.site.search.Listing;
import org.baoku.web.site.search.Sort;

/** Browsing by year and month: {@code /dates}, {@code /dates/1969} and {@code /dates/1969-08}. */
public record Dates(Page page) {
    /** The decades that have records. */
    public record Calendar(List<Decade> decades) {}

    /** Ten years, of which those without records lead nowhere. */
    public record Decade(When when, List<Link> years) {}

    /** A year or a month. */
    public record Period(When when, List<Link> months, Listing listing) {}

    public void showAll() {
        List<Count> years = count(Listing.EVERYTHING, Facet.YEAR);
        page.send(
                "dates",
                new Calendar(years.stream()
                        .map(count -> Math.floorDiv(Integer.parseInt(count.value()), 10) * 10)
                        .distinct()
                        .map(first -> decade(Math.max(first, Year.MIN_VALUE), first + 9, years))
                        .toList()));
    }

    public void showPeriod() {
        String period = Routes.segments(page.ctx()).get(1);
        if (!period.matches("0|-?[1-9]\\d{0,8}|(?!-0000)-?\\d{4}-(0[1-9]|1[0-2])")) {
            throw page.refuse(404, "site.writeYearOrMonth");
        }
        boolean isMonth = period.indexOf('-', 1) > 0;
        When when = when(isMonth ? period : DatePoint.edtfOf(Integer.parseInt(period)));
        int year = when.span().year();
        Filter inYear = Filter.is(Facet.YEAR, String.valueOf(year));
        List<Count> months = count(inYear, Facet.MONTH);
        page.send(
                "period",
                new Period(
                        when,
                        IntStream.rangeClosed(1, 12)
                                .mapToObj(
                                        month -> cell(YearMonth.of(year, month).toString(), name(month), months))
                                .toList(),
                        Listing.of(page, isMonth ? Filter.is(Facet.MONTH, period) : inYear, Sort.OLDEST)));
    }

    private Decade decade(int first, int last, List<Count> years) {
        String start = DatePoint.edtfOf(first);
        boolean hasName = first > 0 && start.length() == 4;
        return new Decade(
                when(hasName ? start.substring(0, 3) + "X" : start + "/" + DatePoint.edtfOf(last)),
                IntStream.rangeClosed(first, last)
                        .mapToObj(year -> cell(String.valueOf(year), When.shortYear(year, page.language()), years))
                        .toList());
    }

    private Link cell(String period, String label, List<Count> counts) {
        return counts.stream()
                .filter(count -> count.value().equals(period))
                .findFirst()
                .map(count -> Link.to(page.link("/dates/" + period), label).noting(page.number(count.records())))
                .orElse(Link.plain(Words.of(label)));
    }

    private String name(int month) {
        return page.text("site.shortMonth", month);
    }

    private When when(String edtf) {
        return When.of(DateSpan.parse(edtf).orElseThrow(), page.language());
    }

    private List<Count> count(Filter scope, Facet facet) {
        return page.index()
                .search(SearchRequest.everything().where(scope).page(0, 0).counting(Histogram.ALL_YEARS, facet))
                .counts(facet);
    }
}
