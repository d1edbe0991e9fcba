package org.baoku.web.site.page;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.baoku.model.DateSpan;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.web.http.Language;

/**
 * A date as readers see it.
 *
 * @param note the same date in another calendar, or empty
 */
public record When(DateSpan span, String text, String note) {
    private static final int YEARS_BEFORE_MINGUO = 1911;

    /** The Western date, with the 民國 year beside it. */
    public static When of(DateSpan span, Language language) {
        return new When(
                span,
                western(span, language),
                minguo(span.first().getYear(), span.last().getYear()));
    }

    /** A record's date, or else the date of what it is a part of, as a page has its issue's. */
    public static Optional<When> of(Page page, RecordGraph graph) {
        return own(graph, page.language())
                .or(() -> graph.text(Terms.dcterms("isPartOf"))
                        .flatMap(page::published)
                        .flatMap(whole -> own(whole.graph(), page.language())));
    }

    /** The date that a triple gives, if it gives one. One that was typed in words of its own is shown in them. */
    public static Optional<When> of(RecordGraph graph, Triple triple, Language language) {
        var value = triple.getObject();
        if (!value.isLiteral() || !isDateType(value.getLiteralDatatypeURI())) {
            return Optional.empty();
        }
        return DateSpan.parse(value.getLiteralLexicalForm())
                .map(span -> of(span, language))
                .map(when -> typed(graph, triple).map(when::typedAs).orElse(when));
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

    private static Optional<When> own(RecordGraph graph, Language language) {
        return graph.triples().stream()
                .filter(triple -> triple.getPredicate().equals(Terms.DATE)
                        && triple.getSubject().equals(graph.iri()))
                .flatMap(triple -> of(graph, triple, language).stream())
                .findFirst();
    }

    /** The typed form of a date follows it in the record's triples. */
    private static Optional<String> typed(RecordGraph graph, Triple date) {
        return graph.triples().stream()
                .skip(graph.triples().indexOf(date) + 1L)
                .findFirst()
                .filter(next -> next.getPredicate().equals(Terms.TYPED_DATE))
                .map(next -> Terms.text(next.getObject()));
    }

    private When typedAs(String typed) {
        return new When(span, typed, typed.contains(String.valueOf(span.year())) ? note : text);
    }

    private static boolean isDateType(String datatype) {
        return datatype.equals(Terms.EDTF.getURI())
                || datatype.equals(Terms.XSD + "date")
                || datatype.startsWith(Terms.XSD + "gYear");
    }

    private static String western(DateSpan span, Language language) {
        return Stream.of(span.edtf().split("/", -1))
                .flatMap(end -> DateSpan.parse(end).stream())
                .map(end -> single(end, language))
                .collect(Collectors.joining("–"));
    }

    private static String single(DateSpan date, Language language) {
        String plain = date.edtf().replaceAll("[~?%]", "");
        String pattern = switch (plain.length()) {
            case 10 -> language.say("u年M月d日", "d MMMM u");
            case 7 -> language.say("u年M月", "MMMM u");
            default -> plain.endsWith("X") ? language.say("u年代", "u's'") : language.say("u年", "u");
        };
        String text = plain.endsWith("XX")
                ? date.year() + "–" + date.last().getYear()
                : DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(date.first());
        return plain.equals(date.edtf()) ? text : language.say("約", "c. ") + text;
    }
}
