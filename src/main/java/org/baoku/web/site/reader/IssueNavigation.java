package org.baoku.web.site.reader;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.baoku.format.Publication;
import org.baoku.model.DateSpan;
import org.baoku.model.Internal;
import org.baoku.model.NaturalOrder;
import org.baoku.rdf.Terms;
import org.baoku.search.DatedRecord;
import org.baoku.search.Filter;
import org.baoku.web.scans.ShownPage;
import org.baoku.web.scans.ShownPages;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.When;
import org.jspecify.annotations.Nullable;

/**
 * Where a reader can go from an issue, or from a record that is one of its pages.
 *
 * @param issue the address of the issue, or null if the record neither is one nor belongs to one
 * @param title that of the issue, or empty
 * @param placeInIssue the number that a page record's first picture has in its issue; else 0
 * @param before where turning back from the record's first page leads
 * @param after where turning on from its last page leads
 */
@Internal
public record IssueNavigation(
        @Nullable String issue,
        String title,
        int placeInIssue,
        @Nullable Link previousIssue,
        @Nullable Link nextIssue,
        @Nullable String calendar,
        @Nullable Link before,
        @Nullable Link after) {
    private static final IssueNavigation NONE = new IssueNavigation(null, "", 0, null, null, null, null, null);
    private static final int MOST_PASSED_OVER = 200;
    private static final Pattern EDITION_AND_NUMBER = Pattern.compile("(\\p{L}+)\\d+");
    private static final Comparator<DatedRecord> IN_ORDER = Comparator.comparing(DatedRecord::day)
            .thenComparing(filed -> filed.key().id(), NaturalOrder.TEXT);

    static IssueNavigation of(Page page, Publication record) {
        if (ShownPages.isIssue(record.graph())) {
            return ofIssue(page, record);
        }
        return record.graph().texts(ShownPages.PART_OF).stream()
                .flatMap(whole -> page.published(whole).stream())
                .filter(whole -> ShownPages.isIssue(whole.graph()))
                .findFirst()
                .map(issue -> ofIssue(page, issue).within(page, ShownPages.of(page.services(), issue), record))
                .orElse(NONE);
    }

    private static IssueNavigation ofIssue(Page page, Publication issue) {
        Optional<LocalDate> day = issue.graph().date().filter(DateSpan::hasYear).map(DateSpan::filingDay);
        Link previous = day.flatMap(from -> neighbour(page, issue, from, true)).orElse(null);
        Link next = day.flatMap(from -> neighbour(page, issue, from, false)).orElse(null);
        return new IssueNavigation(
                page.links().page(issue.key()),
                issue.graph().text(Terms.TITLE).orElse(""),
                0,
                previous,
                next,
                day.map(from -> Newspaper.of(issue).calendar(page, String.valueOf(from.getYear())))
                        .orElse(null),
                previous,
                next);
    }

    private IssueNavigation within(Page page, List<ShownPage> pages, Publication part) {
        int[] own = IntStream.range(0, pages.size())
                .filter(i -> pages.get(i).holder().equals(part.key()))
                .toArray();
        if (own.length == 0) {
            return new IssueNavigation(issue, title, 1, previousIssue, nextIssue, calendar, null, null);
        }
        int first = own[0];
        int last = own[own.length - 1];
        return new IssueNavigation(
                issue,
                title,
                first + 1,
                previousIssue,
                nextIssue,
                calendar,
                first == 0 ? before : toPage(page, first, page.text("reader.previousPage")),
                last == pages.size() - 1 ? after : toPage(page, last + 2, page.text("reader.nextPage")));
    }

    private Link toPage(Page page, int number, String words) {
        var sought = page.parameters().keeping(parameter -> parameter.name().equals("q"));
        return Link.to(issue + sought.with("page", String.valueOf(number)).query(), words);
    }

    private static Optional<Link> neighbour(Page page, Publication issue, LocalDate day, boolean earlier) {
        var self = new DatedRecord(issue.key(), day, true);
        Filter near = Newspaper.of(issue).issues(earlier ? new Filter.Until(day) : new Filter.From(day));
        return page.index().dated(near, earlier, MOST_PASSED_OVER).stream()
                .filter(other -> Integer.signum(IN_ORDER.compare(other, self)) == (earlier ? -1 : 1))
                .filter(other -> !areOtherEditions(other.key().id(), issue.key().id()))
                .findFirst()
                .map(other -> Link.to(
                                page.links().page(other.key()),
                                page.text(earlier ? "reader.previousIssue" : "reader.nextIssue"))
                        .noting(other.isExact() ? inWords(page, other.day()) : ""));
    }

    /** One publisher's {@code vn0049} and {@code th0012} are each numbered in a run of their own. */
    private static boolean areOtherEditions(String id, String other) {
        var one = EDITION_AND_NUMBER.matcher(id);
        var two = EDITION_AND_NUMBER.matcher(other);
        return one.matches() && two.matches() && !one.group(1).equals(two.group(1));
    }

    static String inWords(Page page, LocalDate day) {
        return When.of(new DateSpan(day.toString(), day, day), page.language()).text();
    }
}
