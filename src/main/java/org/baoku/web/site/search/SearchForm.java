package org.baoku.web.site.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.baoku.search.Filter;
import org.baoku.search.SearchRequest;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;

/**
 * The search that a request's parameters ask for.
 *
 * @param parameters those that were understood, less the number of the page
 * @param ignored the names of the others
 * @param number of the page, from 1
 */
public record SearchForm(
        Parameters parameters,
        List<String> ignored,
        String text,
        List<Filter> filters,
        Sort sort,
        boolean grid,
        int number,
        int size) {
    private static final int LARGEST_PAGE = 100;
    private static final int MOST_PARAMETERS = 50;
    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");
    private static final List<String> CONTROLS = List.of("q", "sort", "view", "page", "size");

    /** Ends the request, with the reason in the page's language, if a value cannot be read. */
    public static SearchForm read(Page page, Sort usualSort, int usualSize) {
        Parameters given = page.parameters();
        requireReadable(page, given);
        String text = String.join(" ", given.all("q"));
        boolean grid = isGrid(page, given.first("view").orElse("list"));
        return new SearchForm(
                given.keeping(each -> isKnown(page, each.name())).without("page"),
                given.list().stream()
                        .map(Parameters.Parameter::name)
                        .filter(name -> !isKnown(page, name))
                        .distinct()
                        .toList(),
                text,
                filters(page, given, grid),
                given.first("sort").map(name -> Sort.named(page, name)).orElse(usualSort),
                grid,
                number(page, "page", 1, SearchRequest.DEEPEST),
                number(page, "size", usualSize, LARGEST_PAGE));
    }

    public SearchRequest request() {
        return new SearchRequest(text, filters, sort.order(), (number - 1) * size, size, Map.of());
    }

    /** Javalin drops a parameter with a stray percent sign, which would widen the search unseen. */
    private static void requireReadable(Page page, Parameters given) {
        String query = String.valueOf(page.ctx().queryString());
        boolean isNotUtf8 = given.list().stream().anyMatch(each -> each.value().contains("\uFFFD"))
                && !query.toUpperCase(Locale.ROOT).contains("%EF%BF%BD");
        if (isNotUtf8 || STRAY_PERCENT.matcher(query).find()) {
            throw page.refuse(400, "site.badEncoding");
        }
        if (given.list().size() > MOST_PARAMETERS) {
            throw page.refuse(400, "site.tooManyParameters", MOST_PARAMETERS);
        }
    }

    private static boolean isKnown(Page page, String name) {
        return CONTROLS.contains(name)
                || Condition.named(name).isPresent()
                || FieldFilter.named(page, name).isPresent();
    }

    private static boolean isGrid(Page page, String view) {
        if (!view.equals("list") && !view.equals("grid")) {
            throw page.refuse(400, "site.badView");
        }
        return view.equals("grid");
    }

    private static List<Filter> filters(Page page, Parameters given, boolean grid) {
        var filters = new ArrayList<Filter>();
        for (Condition condition : Condition.values()) {
            List<String> values = given.all(condition.parameter());
            if (!values.isEmpty()) {
                filters.add(condition.filter(page, values));
            }
        }
        given.list().stream()
                .map(Parameters.Parameter::name)
                .distinct()
                .flatMap(name -> FieldFilter.named(page, name).stream())
                .forEach(field ->
                        filters.add(new Filter.InField(field.name(), Set.copyOf(given.all(field.parameter())))));
        given.first("from").ifPresent(from -> given.first("until").ifPresent(until -> requireOrder(page, from, until)));
        if (grid) {
            filters.add(new Filter.HasPicture());
        }
        return filters;
    }

    private static void requireOrder(Page page, String from, String until) {
        if (Condition.FROM
                .date(page, from)
                .first()
                .isAfter(Condition.UNTIL.date(page, until).last())) {
            throw page.refuse(400, "site.backwardRange", from, until);
        }
    }

    private static int number(Page page, String name, int usual, int most) {
        String value = page.parameters().first(name).orElse(String.valueOf(usual));
        if (!value.matches("[1-9]\\d{0,5}") || Integer.parseInt(value) > most) {
            throw page.refuse(400, "site.badNumber", name, most);
        }
        return Integer.parseInt(value);
    }
}
