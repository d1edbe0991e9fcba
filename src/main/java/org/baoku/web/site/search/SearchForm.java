package org.baoku.web.site.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.baoku.search.Filter;
import org.baoku.search.SearchRequest;
import org.baoku.web.http.HttpError;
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
        requireEncoded(page);
        return read(page, page.parameters(), usualSort, usualSize);
    }

    static SearchForm read(Page page, Parameters given, Sort usualSort, int usualSize) {
        new DateBoxes(page).problems(given).stream().findFirst().ifPresent(problem -> {
            throw HttpError.badRequest(problem.message());
        });
        return of(page, given, filters(page, given), usualSort, usualSize);
    }

    /** For a page that has the date boxes. A date that cannot be read finds nothing, and the page is to say why. */
    static SearchForm readForList(Page page, Sort usualSort, int usualSize) {
        requireEncoded(page);
        Parameters given = page.parameters();
        if (new DateBoxes(page).problems(given).isEmpty()) {
            return of(page, given, filters(page, given), usualSort, usualSize);
        }
        page.ctx().status(400);
        List<Filter> filters = filters(page, given.without("from", "until"));
        filters.add(new Filter.AnyOf(List.of()));
        return of(page, given, filters, usualSort, usualSize);
    }

    private static SearchForm of(Page page, Parameters given, List<Filter> filters, Sort usualSort, int usualSize) {
        String text = String.join(" ", given.all("q"));
        return new SearchForm(
                given.keeping(each -> isKnown(page, each.name())).without("page"),
                given.list().stream()
                        .map(Parameters.Parameter::name)
                        .filter(name -> !isKnown(page, name))
                        .distinct()
                        .toList(),
                text,
                filters,
                given.first("sort").map(name -> Sort.named(page, name)).orElse(usualSort),
                isGrid(page, given),
                number(page, given, "page", 1, SearchRequest.DEEPEST),
                number(page, given, "size", usualSize, LARGEST_PAGE));
    }

    public SearchRequest request() {
        return new SearchRequest(text, filters, sort.order(), (number - 1) * size, size, Map.of());
    }

    /** Javalin drops a parameter with a stray percent sign, which would widen the search unseen. */
    static void requireEncoded(Page page) {
        Parameters given = page.parameters();
        String query = String.valueOf(page.ctx().queryString());
        boolean isNotUtf8 = given.list().stream().anyMatch(each -> each.value().contains("\uFFFD"))
                && !query.toUpperCase(Locale.ROOT).contains("%EF%BF%BD");
        if (isNotUtf8 || STRAY_PERCENT.matcher(query).find()) {
            throw page.refuse(400, "site.badEncoding");
        }
    }

    static boolean isKnown(Page page, String name) {
        return CONTROLS.contains(name)
                || Condition.named(name).isPresent()
                || FieldFilter.named(page, name).isPresent();
    }

    private static boolean isGrid(Page page, Parameters given) {
        String view = given.first("view").orElse("list");
        if (!view.equals("list") && !view.equals("grid")) {
            throw page.refuse(400, "site.badView");
        }
        return view.equals("grid");
    }

    private static List<Filter> filters(Page page, Parameters given) {
        if (given.list().size() > MOST_PARAMETERS) {
            throw page.refuse(400, "site.tooManyParameters", MOST_PARAMETERS);
        }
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
        if (isGrid(page, given)) {
            filters.add(new Filter.HasPicture());
        }
        return filters;
    }

    private static int number(Page page, Parameters given, String name, int usual, int most) {
        String value = given.first(name).orElse(String.valueOf(usual));
        if (!value.matches("[1-9]\\d{0,5}") || Integer.parseInt(value) > most) {
            throw page.refuse(400, "site.badNumber", name, most);
        }
        return Integer.parseInt(value);
    }
}
