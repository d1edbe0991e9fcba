package org.baoku.web.site.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.baoku.model.Internal;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;
import org.baoku.web.site.search.ConditionLinks;
import org.baoku.web.site.search.SearchForm;
import org.baoku.web.site.search.Sort;

/**
 * Some queries, counted by year under the same conditions.
 *
 * @param conditions the parameters of a search that apply to every query
 * @param all the records that meet the conditions, which a share is a share of
 */
@Internal
public record Comparison(
        Page page, Parameters conditions, List<String> ignored, boolean asShare, Series all, List<Series> series) {
    public static final String PATH = "/chart";
    public static final int MOST_QUERIES = 5;

    /** With no query, its one line is of all records. */
    static Comparison of(Page page) {
        var form = SearchForm.read(page, Sort.RELEVANCE, 1);
        List<String> queries = page.parameters().all("q");
        if (queries.size() > MOST_QUERIES) {
            throw page.refuse(400, "chart.tooMany", MOST_QUERIES);
        }
        String show = page.parameters().first("show").orElse("count");
        if (!show.equals("count") && !show.equals("share")) {
            throw page.refuse(400, "chart.badShow");
        }
        Series all = Series.count(page.index(), 0, "", form.filters());
        return new Comparison(
                page,
                form.parameters().without("q", "sort", "size"),
                form.ignored().stream()
                        .filter(name -> !name.equals("show") && !name.equals("format"))
                        .toList(),
                show.equals("share"),
                all,
                queries.isEmpty()
                        ? List.of(all)
                        : IntStream.range(0, queries.size())
                                .mapToObj(i -> Series.count(page.index(), i, queries.get(i), form.filters()))
                                .toList());
    }

    /** What the form's box of this number holds. */
    public String query(int number) {
        return number < series.size() ? series.get(number).query() : "";
    }

    public String name(Series line) {
        return line.query().isEmpty() ? page.text("chart.allRecords") : line.query();
    }

    public List<Integer> strays() {
        return Years.of(all.years()).strays();
    }

    /** The conditions that the form has no box for, or not enough boxes. */
    public Parameters hidden() {
        return conditions.keeping(each -> !hasBox(each.name()));
    }

    public boolean hasBox(String name) {
        return List.of("collection", "from", "until").contains(name)
                && conditions.all(name).size() <= 1;
    }

    /** The {@link #hidden} conditions in words, each with the link that lifts it. */
    public List<Link> otherConditions() {
        return ConditionLinks.of(page, page.parameters().without("format"), hidden());
    }

    /** The search that finds a line's records. */
    public String records(Series line) {
        return page.link("/search") + search(line).query();
    }

    public String records(Series line, int year) {
        return page.link("/search") + search(line).with("year", "" + year).query();
    }

    public String csv() {
        return page.here(page.parameters().with("format", "csv"));
    }

    /** Empty for a year with no records, of which nothing is a share. */
    OptionalDouble percent(Series line, int year) {
        return all.in(year) == 0 ? OptionalDouble.empty() : OptionalDouble.of(100.0 * line.in(year) / all.in(year));
    }

    /** With three significant digits, such as {@code 0.125%}. */
    public String share(Series line, int year) {
        return rounded(percent(line, year).orElse(0), 3) + "%";
    }

    /** A year before the common era has a minus sign. */
    public static String year(long year) {
        return String.valueOf(year).replace('-', '−');
    }

    static String rounded(double number, int digits) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    private Parameters search(Series line) {
        return line.query().isEmpty() ? conditions : conditions.with("q", line.query());
    }
}
