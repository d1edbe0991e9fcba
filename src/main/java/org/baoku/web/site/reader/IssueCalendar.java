package org.baoku.web.site.reader;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.baoku.model.DatePoint;
import org.baoku.model.DateSpan;
import org.baoku.model.Internal;
import org.baoku.model.NaturalOrder;
import org.baoku.search.Count;
import org.baoku.search.DatedRecord;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.search.Hit;
import org.baoku.search.Order;
import org.baoku.search.SearchRequest;
import org.baoku.search.SearchResult;
import org.baoku.web.http.HttpError;
import org.baoku.web.site.page.Card;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;
import org.baoku.web.site.page.When;
import org.jspecify.annotations.Nullable;

/** The days that have an issue: {@code /calendar/C?paper=NAME&date=1969}. A month or a day shows its front pages. */
@Internal
public final class IssueCalendar {
    private static final int MOST_VALUES = 1000;
    private static final int MOST_COVERS = 124;
    private static final int MOST_IN_A_YEAR = 50_000;
    private static final Comparator<Hit> IN_ORDER = Comparator.comparing(
                    (Hit hit) -> hit.date().map(DateSpan::filingDay).orElse(LocalDate.MAX))
            .thenComparing(hit -> hit.key().id(), NaturalOrder.TEXT);

    private final Page page;
    private final Newspaper paper;
    private final List<Count> years;
    private final DateSpan period;

    private IssueCalendar(Page page, Newspaper paper) {
        this.page = page;
        this.paper = paper;
        years = count(page, paper, Facet.YEAR);
        if (years.isEmpty()) {
            throw page.refuse(404, "reader.noIssues");
        }
        period = page.parameters()
                .first("date")
                .map(date -> DateSpan.parse(date)
                        .filter(DateSpan::isPlain)
                        .orElseThrow(() -> page.refuse(400, "reader.badDate")))
                .orElseGet(() -> year(Integer.parseInt(years.getFirst().value())));
    }

    public static void show(Page page) {
        String name = page.ctx().pathParam("name");
        if (page.archive().findCollection(name).isEmpty()) {
            throw HttpError.of(404, "http.noCollection", name);
        }
        var paper = new Newspaper(name, page.parameters().first("paper").orElse(""));
        page.send("reader/calendar", new IssueCalendar(page, paper));
    }

    /** The address of a collection's calendar, or null if it has no dated issue. */
    public static @Nullable String of(Page page, String collection) {
        var all = new Newspaper(collection, "");
        return count(page, all, Facet.YEAR).isEmpty() ? null : all.calendar(page, "");
    }

    public Link collection() {
        return Link.to(page.links().collection(paper.collection()), page.collectionTitle(paper.collection()));
    }

    public String title() {
        return paper.name().isEmpty() ? collection().text() : paper.name();
    }

    public When when() {
        return When.of(period, page.language());
    }

    /** The collection's papers, after all of them together. Empty if it has only one. */
    public List<Link> papers() {
        var all = new Newspaper(paper.collection(), "");
        var links = new ArrayList<>(List.of(Link.to(all.calendar(page, ""), page.text("reader.allPapers"))));
        for (Count name : count(page, all, Facet.PAPER)) {
            links.add(Link.to(new Newspaper(paper.collection(), name.value()).calendar(page, ""), name.value())
                    .noting(page.number(name.records())));
        }
        return links.size() > 2 ? links : List.of();
    }

    public String currentPaper() {
        return paper.calendar(page, "");
    }

    public List<Link> years() {
        return years.stream()
                .map(count -> Integer.parseInt(count.value()))
                .map(year -> Link.to(paper.calendar(page, String.valueOf(year)), When.shortYear(year, page.language()))
                        .noting(When.minguo(year, year)))
                .toList();
    }

    public String currentYear() {
        return paper.calendar(page, String.valueOf(period.year()));
    }

    public boolean isYear() {
        return period.month().isEmpty();
    }

    public long total() {
        return find(inPeriod(), 0).total();
    }

    /** Empty unless a year is shown, and one of its issues has a day. */
    public List<CalendarMonth> months() {
        if (!isYear()) {
            return List.of();
        }
        Map<LocalDate, List<DatedRecord>> byDay =
                page.index().dated(paper.issues(inPeriod()), false, MOST_IN_A_YEAR).stream()
                        .filter(DatedRecord::isExact)
                        .collect(groupingBy(DatedRecord::day));
        return byDay.isEmpty()
                ? List.of()
                : IntStream.rangeClosed(1, 12)
                        .mapToObj(month -> CalendarMonth.of(page, paper, YearMonth.of(period.year(), month), byDay))
                        .toList();
    }

    /** The issues of the month or the day. Of a year, those that have no day, such as a monthly's. */
    public List<Card> covers() {
        if (!isYear()) {
            return cards(inPeriod());
        }
        // A leap year has every day that an issue can be dated to.
        List<Filter> anyDay = LocalDate.of(2000, 1, 1)
                .datesUntil(LocalDate.of(2001, 1, 1))
                .<Filter>map(day -> new Filter.OnDay(MonthDay.from(day)))
                .toList();
        var loose = new Filter.AllOf(List.of(inPeriod(), new Filter.Not(new Filter.AnyOf(anyDay))));
        return cards(loose);
    }

    /** The search for all the period's issues, where there are more than are shown here. */
    public @Nullable String rest() {
        return isYear() || total() <= MOST_COVERS
                ? null
                : page.link("/search")
                        + Parameters.NONE
                                .with("collection", paper.collection())
                                .with("paper", paper.name())
                                .with("from", period.first().toString())
                                .with("until", period.last().toString())
                                .query();
    }

    private Filter inPeriod() {
        Filter year = Filter.is(Facet.YEAR, String.valueOf(period.year()));
        return period.day()
                .<Filter>map(day -> new Filter.AllOf(List.of(year, new Filter.OnDay(MonthDay.from(day)))))
                .or(() -> period.month().map(month -> Filter.is(Facet.MONTH, month.toString())))
                .orElse(year);
    }

    private List<Card> cards(Filter filter) {
        return Card.of(
                page, find(filter, MOST_COVERS).hits().stream().sorted(IN_ORDER).toList());
    }

    private SearchResult find(Filter filter, int limit) {
        return page.index()
                .search(SearchRequest.everything()
                        .where(paper.issues(filter))
                        .orderedBy(Order.OLDEST)
                        .page(0, limit));
    }

    private static DateSpan year(int year) {
        return DateSpan.parse(DatePoint.edtfOf(year)).orElseThrow();
    }

    private static List<Count> count(Page page, Newspaper paper, Facet facet) {
        return page.index()
                .search(SearchRequest.everything()
                        .where(paper.issues())
                        .page(0, 0)
                        .counting(MOST_VALUES, facet))
                .counts(facet);
    }
}
