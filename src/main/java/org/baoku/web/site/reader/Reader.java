package org.baoku.web.site.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.baoku.format.Publication;
import org.baoku.model.Internal;
import org.baoku.rdf.Terms;
import org.baoku.search.Marker;
import org.baoku.search.ScanHit;
import org.baoku.web.scans.Direction;
import org.baoku.web.scans.ShownPage;
import org.baoku.web.scans.ShownPages;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * A record's pages, open at one. It works as plain links, and its script turns a page by fetching it anew.
 *
 * @param query the words to mark, or empty
 */
@Internal
public record Reader(
        Page page,
        Publication record,
        List<ReaderPage> pages,
        String query,
        Direction direction,
        IssueNavigation around) {
    /** An issue and its pages always have one. Any other record has one if the address names a place in its scans. */
    public static Optional<Reader> of(Page page, Publication record) {
        List<ShownPage> shown = ShownPages.of(page.services(), record);
        if (shown.isEmpty()) {
            return Optional.empty();
        }
        Parameters asked = page.parameters();
        String query = asked.first("q").orElse("");
        var around = IssueNavigation.of(page, record);
        List<ReaderPage> pages = marked(page, shown, query, Math.max(1, around.placeInIssue()));
        boolean wanted = around.issue() != null
                || asked.first("page").or(() -> asked.first("xywh")).isPresent()
                || pages.stream().anyMatch(one -> !one.hits().isEmpty());
        return wanted
                ? Optional.of(new Reader(page, record, pages, query, Direction.of(record.graph(), shown), around))
                : Optional.empty();
    }

    /** The number of a record's first page that has text. */
    public static Optional<Integer> firstWithText(Page page, Publication record) {
        return ShownPages.of(page.services(), record).stream()
                .filter(ShownPage::hasText)
                .map(ShownPage::numberInHolder)
                .findFirst();
    }

    /** The page that was asked for, or else the first with a hit, or else the first. */
    public ReaderPage current() {
        return asked().or(() ->
                        pages.stream().filter(one -> !one.hits().isEmpty()).findFirst())
                .orElse(pages.getFirst());
    }

    /** Whether the address names a page that the record does not have. */
    public boolean lacksAskedPage() {
        return page.parameters().first("page").isPresent() && asked().isEmpty();
    }

    public int hits() {
        return pages.stream().mapToInt(one -> one.hits().size()).sum();
    }

    public boolean hasText() {
        return pages.stream().anyMatch(one -> one.shown().hasText());
    }

    public String href(ReaderPage target) {
        return address()
                + page.parameters()
                        .without("xywh")
                        .with("page", String.valueOf(target.number()))
                        .query();
    }

    /** That of the issue, for a page of one. */
    public String title() {
        return around.title().isEmpty() ? record.graph().text(Terms.TITLE).orElse("") : around.title();
    }

    private String address() {
        return page.links().page(record.key());
    }

    /** A page record is searched with the rest of its issue. */
    public String searchAddress() {
        return around.issue() == null ? address() : around.issue();
    }

    public String manifest() {
        return page.link(ShownPages.path(record.key()) + "/manifest");
    }

    public String searchService() {
        return page.link(ShownPages.path(record.key()) + "/search");
    }

    /** The same page and words among all the pages of the issue, for a record that is only a part of it. */
    public @Nullable String wholeIssue() {
        return around.placeInIssue() == 0
                ? null
                : around.issue()
                        + sought().with("page", String.valueOf(around.placeInIssue()))
                                .query();
    }

    public @Nullable Link previous() {
        int number = current().number();
        return number == 1 ? around.before() : Link.to(href(pages.get(number - 2)), page.text("reader.previousPage"));
    }

    public @Nullable Link next() {
        int number = current().number();
        return number == pages.size() ? around.after() : Link.to(href(pages.get(number)), page.text("reader.nextPage"));
    }

    /** For the {@code dir} of what is laid out in the order of the pages. */
    public String dir() {
        return direction == Direction.RIGHT_TO_LEFT ? "rtl" : "ltr";
    }

    private Parameters sought() {
        return query.isEmpty() ? Parameters.NONE : Parameters.NONE.with("q", query);
    }

    private Optional<ReaderPage> asked() {
        return page.parameters()
                .first("page")
                .filter(number -> number.matches("[0-9]{1,9}"))
                .map(Integer::parseInt)
                .filter(number -> number >= 1 && number <= pages.size())
                .map(number -> pages.get(number - 1));
    }

    private static List<ReaderPage> marked(Page page, List<ShownPage> shown, String query, int firstPlace) {
        Optional<Marker> marker =
                query.isEmpty() ? Optional.empty() : Optional.of(page.index().marker(query));
        var pages = new ArrayList<ReaderPage>();
        for (ShownPage one : shown) {
            List<ScanHit> hits =
                    marker.flatMap(words -> one.text().map(words::hitsOn)).orElse(List.of());
            pages.add(new ReaderPage(page, pages.size() + 1, firstPlace + pages.size(), one, hits));
        }
        return pages;
    }
}
