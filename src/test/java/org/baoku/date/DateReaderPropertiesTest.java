package org.baoku.date;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import java.time.LocalDate;
import java.time.chrono.JapaneseChronology;
import java.time.chrono.MinguoChronology;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.baoku.date.DateReading.Dated;
import org.baoku.model.Calendar;
import org.baoku.model.DateOrder;
import org.baoku.model.DateSpan;

class DateReaderPropertiesTest {
    private static final DateReader READER = new DateReader(Calendar.MINGUO, null);
    private static final RuleBasedNumberFormat WORDS =
            new RuleBasedNumberFormat(ULocale.TAIWAN, RuleBasedNumberFormat.SPELLOUT);

    @Property(seed = "1912")
    void aDayIsReadBackFromAnySpelling(@ForAll("days") LocalDate day, @ForAll("spellings") DateTimeFormatter spelling) {
        assertThat(read(spelling.format(day)).day()).contains(day);
    }

    @Property(seed = "1912")
    void aDayIsReadBackFromMinguoInWords(@ForAll("days") LocalDate day) {
        String text = "民國%s年%s月%s日"
                .formatted(words(day.getYear() - 1911), words(day.getMonthValue()), words(day.getDayOfMonth()));

        assertThat(read(text).day()).contains(day);
    }

    @Property(seed = "1912")
    void aRangeRunsFromOneDayToTheOther(
            @ForAll("days") LocalDate one,
            @ForAll("days") LocalDate other,
            @ForAll("spellings") DateTimeFormatter spelling) {
        LocalDate first = one.isBefore(other) ? one : other;
        LocalDate last = one.isBefore(other) ? other : one;

        var span = read(spelling.format(first) + " ~ " + spelling.format(last));

        assertThat(span.first()).isEqualTo(first);
        assertThat(span.last()).isEqualTo(last);
    }

    @Property(seed = "1912")
    void aDayWithItsYearLastIsRightOrAmbiguous(@ForAll("days") LocalDate day, @ForAll DateOrder order) {
        String text = DateTimeFormatter.ofPattern(order == DateOrder.DMY ? "d/M/uuuu" : "M/d/uuuu")
                .format(day);

        assertThat(((Dated) new DateReader(Calendar.MINGUO, order).read(text))
                        .span()
                        .day())
                .contains(day);
        assertThat(DateReader.orderShownBy(text).orElse(order)).isEqualTo(order);
        assertThat(READER.read(text) instanceof Dated)
                .isEqualTo(day.getDayOfMonth() > 12 || day.getDayOfMonth() == day.getMonthValue());
    }

    @Provide
    Arbitrary<LocalDate> days() {
        return Arbitraries.longs()
                .between(
                        LocalDate.of(1912, 1, 1).toEpochDay(),
                        LocalDate.of(2040, 1, 1).toEpochDay())
                .map(LocalDate::ofEpochDay);
    }

    @Provide
    Arbitrary<DateTimeFormatter> spellings() {
        return Arbitraries.oneOf(
                Arbitraries.of(
                                "uuuu-MM-dd",
                                "uuuu/M/d",
                                "uuuuMMdd",
                                "uuuu年M月d日",
                                "MMM d, uuuu",
                                "EEEE, d MMMM uuuu",
                                "uuuu-MM-dd'T23:59:59Z'")
                        .map(pattern -> DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)),
                Arbitraries.of("yyyMMdd", "yyy/MM/dd", "y年M月d日", "Gy.M.d")
                        .map(pattern -> DateTimeFormatter.ofPattern(pattern, Locale.TAIWAN)
                                .withChronology(MinguoChronology.INSTANCE)),
                Arbitraries.just(DateTimeFormatter.ofPattern("Gy年M月d日", Locale.JAPAN)
                        .withChronology(JapaneseChronology.INSTANCE)));
    }

    private static String words(int number) {
        return WORDS.format(number, "%spellout-cardinal");
    }

    private static DateSpan read(String text) {
        assertThat(READER.read(text)).as(text).isInstanceOf(Dated.class);
        return ((Dated) READER.read(text)).span();
    }
}
