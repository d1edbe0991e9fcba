package org.baoku.web.site.page;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.graph.Triple;
import org.baoku.format.Publication;
import org.baoku.model.DateSpan;
import org.baoku.model.Internal;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.search.record.Dating;
import org.baoku.web.http.Language;

/**
 * A date as readers see it.
 *
 * @param note the same date in another calendar, or empty
 */
public record When(DateSpan span, String text, String note) {
    private static final int YEARS_BEFORE_MINGUO = 1911;
    private static final int LAST_YEAR_WITH_A_NOTE = 2199;
    private static final Pattern PADDING = Pattern.compile("(?<=[年月])0(?=\\d[月日])");

    /** The Western date, with the 民國 year beside it. */
    public static When of(DateSpan span, Language language) {
        boolean bounded = span.hasYear() && span.last().getYear() <= LAST_YEAR_WITH_A_NOTE;
        return new When(
                span,
                new DateWords(language).of(span),
                bounded ? minguo(span.first().getYear(), span.last().getYear()) : "");
    }

    /** A record's date, or else the date of what it is a part of, as a page has its issue's. */
    public static Optional<When> of(Page page, RecordGraph graph) {
        var iris = page.archive().iris();
        return Dating.of(graph, whole -> page.published(iris.record(whole)).map(Publication::graph))
                .source()
                .flatMap(dated -> own(dated, page.language()));
    }

    /** The date that a triple gives, if it gives one. One that was typed in words of its own is shown in them. */
    public static Optional<When> of(RecordGraph graph, Triple triple, Language language) {
        return of(triple, typedForms(graph.triples()), language);
    }

    /** The same, for many triples of one record: its {@link #typedForms} are found once. */
    @Internal
    public static Optional<When> of(Triple triple, Map<Triple, String> typedForms, Language language) {
        var value = triple.getObject();
        if (!value.isLiteral() || !isDateType(value.getLiteralDatatypeURI())) {
            return Optional.empty();
        }
        return DateSpan.parse(value.getLiteralLexicalForm())
                .map(span -> of(span, language))
                .map(when -> Optional.ofNullable(typedForms.get(triple))
                        .map(when::typedAs)
                        .orElse(when));
    }

    /** Such as 民國58年 or 民國49–58年. Empty for a time that starts before the Republic. */
    public static String minguo(int firstYear, int lastYear) {
        int first = firstYear - YEARS_BEFORE_MINGUO;
        if (first < 1) {
            return "";
        }
        String from = first == 1 ? "元" : String.valueOf(first);
        return "民國" + from + (firstYear == lastYear ? "" : "–" + (lastYear - YEARS_BEFORE_MINGUO)) + "年";
    }

    /** A year where there is little room: 1969, or 前221 for the year that EDTF counts as -220. */
    @Internal
    public static String shortYear(int year, Language language) {
        return year > 0 ? String.valueOf(year) : language.text("site.shortYearBc", 1 - year);
    }

    private static Optional<When> own(RecordGraph graph, Language language) {
        return graph.triples().stream()
                .filter(triple -> triple.getPredicate().equals(Terms.DATE)
                        && triple.getSubject().equals(graph.iri()))
                .flatMap(triple -> of(graph, triple, language).stream())
                .findFirst();
    }

    /** The typed form of a date follows it in the record's triples. */
    @Internal
    public static Map<Triple, String> typedForms(List<Triple> triples) {
        var forms = new HashMap<Triple, String>();
        for (int i = 1; i < triples.size(); i++) {
            if (triples.get(i).getPredicate().equals(Terms.TYPED_DATE)) {
                forms.putIfAbsent(triples.get(i - 1), Terms.text(triples.get(i).getObject()));
            }
        }
        return forms;
    }

    /** 1946年04月, as three columns give it, says no more than the date. */
    private When typedAs(String typed) {
        String words = PADDING.matcher(typed).replaceAll("");
        if (words.equals(new DateWords(Language.ZH).of(span))) {
            return this;
        }
        return new When(span, words, words.contains(String.valueOf(span.year())) ? note : text);
    }

    private static boolean isDateType(String datatype) {
        return datatype.equals(Terms.EDTF.getURI())
                || datatype.equals(Terms.XSD + "date")
                || datatype.startsWith(Terms.XSD + "gYear");
    }
}
