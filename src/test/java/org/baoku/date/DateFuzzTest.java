package org.baoku.date;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.baoku.date.DateReading.Dated;
import org.baoku.model.Calendar;
import org.baoku.model.DateSpan;
import org.baoku.web.http.Language;
import org.baoku.web.site.page.When;

/** Any text is read or refused, and whatever is read can be used. For a long run, see "Fuzzing" in docs/dates.md. */
class DateFuzzTest {
    private static final List<String> SCRAPS =
            List.of(("0 1 00 12 19 21 24 31 78 1989 0078 9999 99999999999 - / . .. ~ ? % | x X u Y ( ) [ , : "
                            + "年 月 日 十 百 千 〇 拾 元 閏 初 末 後 至 年間 年代 世紀 民國 民前 光緒 昭和 清 日治 丙申 西元前 約 "
                            + "ca. may s t bc after before $ \\ ٣ ㍼ \uD800")
                    .split(" "));
    private static final List<String> DATES = List.of(
            "1989-12-27",
            "1961-24",
            "1920-21",
            "194X-03~",
            "XXXX-02-29",
            "-0220",
            "Y-999999999",
            "Y999999999",
            "1952/..",
            "/1918",
            "民國60年代",
            "光緒丙申年",
            "昭和初期",
            "27/12/1989",
            "03/04/1990",
            "May-53",
            "ca. 1900?",
            "781227");

    @Property(seed = "1912")
    void scrapsOfDates(@ForAll("scraps") List<String> texts, @ForAll Calendar calendar) {
        texts.forEach(text -> check(text, calendar));
    }

    @Property(seed = "1912")
    void datesWithAScrapPutIn(@ForAll("damaged") List<String> texts, @ForAll Calendar calendar) {
        texts.forEach(text -> check(text, calendar));
    }

    @Provide
    Arbitrary<List<String>> scraps() {
        var repeats = Arbitraries.frequency(Tuple.of(40, 1), Tuple.of(3, 2), Tuple.of(1, 30));
        return Combinators.combine(scrap(), repeats)
                .as(String::repeat)
                .list()
                .ofMaxSize(7)
                .map(parts -> String.join("", parts))
                .list()
                .ofSize(5);
    }

    @Provide
    Arbitrary<List<String>> damaged() {
        var inserted = scrap().list().ofMaxSize(2).map(parts -> String.join("", parts));
        return Combinators.combine(
                        Arbitraries.of(DATES), inserted, Arbitraries.integers().between(0, 12))
                .as((date, scrap, at) -> new StringBuilder(date)
                        .insert(Math.min(at, date.length()), scrap)
                        .toString())
                .list()
                .ofSize(5);
    }

    private static Arbitrary<String> scrap() {
        return Arbitraries.frequencyOf(
                Tuple.of(12, Arbitraries.of(SCRAPS)),
                Tuple.of(4, Arbitraries.of(DATES)),
                Tuple.of(2, Arbitraries.just(" ")),
                Tuple.of(1, Arbitraries.strings().all().ofMaxLength(2)));
    }

    private static void check(String text, Calendar calendar) {
        DateSpan.parse(text).ifPresent(span -> use(text, span));
        if (new DateReader(calendar, DateReader.orderShownBy(text).orElse(null)).read(text) instanceof Dated dated) {
            assertThat(DateSpan.parse(dated.span().edtf())).as(text).contains(dated.span());
            use(text, dated.span());
        }
    }

    private static void use(String text, DateSpan span) {
        assertThat(span.filingDay()).as(text).isBetween(span.first(), span.last());
        span.month().ifPresent(month -> assertThat(month.getYear()).as(text).isEqualTo(span.year()));
        assertThat(span.iso()).as(text).doesNotContain("X", "~", "?", "%", "Y");
        assertThat(When.of(span, Language.ZH).text()).as(text).isNotBlank();
        assertThat(When.of(span, Language.EN).text()).as(text).isNotBlank();
    }
}
