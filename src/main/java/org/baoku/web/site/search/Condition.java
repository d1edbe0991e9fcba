package org.baoku.web.site.search;

import java.time.DateTimeException;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.baoku.model.DateSpan;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Terms;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.web.http.HttpError;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.When;

/** The parameters that narrow a search. */
public enum Condition {
    COLLECTION,
    TYPE,
    YEAR,
    MONTH,
    PAPER,
    SUBJECT,
    PERSON,
    SERIES,
    FROM,
    UNTIL,
    DAY,
    NAMED,
    MENTIONS,
    LINKS,
    GENRE,
    @Internal
    AREA;

    private static final Pattern YEARS = Pattern.compile("(-?\\d{1,9})(?:-(-?\\d{1,9}))?");

    static Optional<Condition> named(String parameter) {
        return Arrays.stream(values())
                .filter(each -> each.parameter().equals(parameter))
                .findFirst();
    }

    static Condition of(Facet facet) {
        return valueOf(facet.name());
    }

    public String parameter() {
        return name().toLowerCase(Locale.ROOT);
    }

    String label(Page page) {
        return page.text("site.condition." + parameter());
    }

    /** One of its values, as readers know it. */
    String show(Page page, String value) {
        return switch (this) {
            case COLLECTION -> page.collectionTitle(value);
            case TYPE -> page.label(value.contains(":") ? Terms.iri(value) : Terms.schema(value));
            case YEAR -> Histogram.label(value);
            case MONTH ->
                When.of(DateSpan.parse(value).orElseThrow(() -> unreadable(page, value, "1969-08")), page.language())
                        .text();
            case AREA -> AreaCondition.show(page, value);
            case FROM, UNTIL -> new DateBoxes(page).show(value);
            case GENRE -> genre(page, value);
            default -> value;
        };
    }

    /** Lets through what has any of the values. Ends the request if one cannot be read. */
    Filter filter(Page page, List<String> values) {
        return new Filter.AnyOf(
                values.stream().map(value -> filter(page, value)).toList());
    }

    private Filter filter(Page page, String value) {
        return switch (this) {
            case COLLECTION -> collection(page, value);
            case TYPE, PAPER, SUBJECT, PERSON, SERIES, GENRE -> Filter.is(Facet.valueOf(name()), value);
            case YEAR -> years(page, value);
            case MONTH -> month(page, value);
            case FROM -> new Filter.From(new DateBoxes(page).read(this, value).first());
            case UNTIL -> new Filter.Until(new DateBoxes(page).read(this, value).last());
            case AREA -> AreaCondition.filter(page, value);
            case DAY -> day(page, value);
            case NAMED -> new Filter.Names(page.index().namesOf(value));
            case MENTIONS -> Filter.onlyMentions(page.index().namesOf(value));
            case LINKS -> new Filter.LinksTo(page.archive().iris().record(RecordKey.parse(value)));
        };
    }

    /** The built-in profiles give these two of DCMI's types. */
    private static String genre(Page page, String value) {
        return switch (value) {
            case "text" -> page.text("site.text");
            case "image" -> page.text("site.image");
            default -> value;
        };
    }

    private static Filter collection(Page page, String name) {
        if (page.archive().findCollection(name).isEmpty()) {
            throw page.refuse(404, "http.noCollection", name);
        }
        return Filter.is(Facet.COLLECTION, name);
    }

    private Filter years(Page page, String value) {
        var years = YEARS.matcher(value);
        if (years.matches()) {
            int first = Integer.parseInt(years.group(1));
            int last = years.group(2) == null ? first : Integer.parseInt(years.group(2));
            if (first <= last) {
                return new Filter.Years(first, last);
            }
        }
        throw unreadable(page, value, "1969, 1960-1969");
    }

    private Filter month(Page page, String value) {
        if (!value.matches("(?!-0000)-?\\d{4}-(0[1-9]|1[0-2])")) {
            throw unreadable(page, value, "1969-08");
        }
        return Filter.is(Facet.MONTH, value);
    }

    private Filter day(Page page, String value) {
        try {
            return new Filter.OnDay(MonthDay.parse("--" + value));
        } catch (DateTimeException e) {
            throw unreadable(page, value, "08-25");
        }
    }

    private HttpError unreadable(Page page, String value, String examples) {
        return page.refuse(400, "site.unreadableValue", value, parameter(), examples);
    }
}
