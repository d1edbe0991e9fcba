package org.baoku.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateSpanTest {
    @ParameterizedTest
    @CsvSource({
        "1969-08-25, 1969-08-25, 1969-08-25, 1969-08-25",
        "1932-02, 1932-02-01, 1932-02-29, 1932-02",
        "1900~, 1900-01-01, 1900-12-31, 1900",
        "196X, 1960-01-01, 1969-12-31, 1960/1969",
        "194X-03~, 1940-03-01, 1949-03-31, 1940-03/1949-03",
        "19X5, 1905-01-01, 1995-12-31, 1905/1995",
        "190X-02-29, 1904-02-29, 1908-02-29, 1904-02-29/1908-02-29",
        "1984-1X, 1984-10-01, 1984-12-31, 1984-10/1984-12",
        "1961-22, 1961-06-01, 1961-08-31, 1961-06/1961-08",
        "1963-24, 1963-12-01, 1964-02-29, 1963-12/1964-02",
        "-022X, -0229-01-01, -0220-12-31, -0229/-0220",
        "Y170000002, +170000002-01-01, +170000002-12-31, +170000002",
        "1952/, 1952-01-01, +999999999-12-31, 1952/..",
        "../1918, -999999999-01-01, 1918-12-31, ../1918",
        "1946-04-30/1946-05, 1946-04-30, 1946-05-31, 1946-04-30/1946-05"
    })
    void coversItsDays(String edtf, LocalDate first, LocalDate last, String iso) {
        var span = DateSpan.parse(edtf).orElseThrow();

        assertThat(span).isEqualTo(new DateSpan(edtf, first, last));
        assertThat(span.iso()).isEqualTo(iso);
    }

    @ParameterizedTest
    @CsvSource({
        "1969-08-25, 1969, 1969-08",
        "1969-08~/1970, 1969, 1969-08",
        "../1918-11, 1918, 1918-11",
        "1952/.., 1952,",
        "194X-03, 1940,",
        "1961-22, 1961,",
        "Y-17000, -17000,"
    })
    void isFiledUnderAYearAndOnlyUnderAMonthThatItNames(String edtf, int year, YearMonth month) {
        var span = DateSpan.parse(edtf).orElseThrow();

        assertThat(span.year()).isEqualTo(year);
        assertThat(span.month().orElse(null)).isEqualTo(month);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "1989-02-30",
                "1989-13",
                "1990/1980",
                "Mission period",
                "/",
                "../..",
                "Y1985",
                "1989-25",
                "1989-02-3X",
                "-0000"
            })
    void refusesWhatIsNoDate(String text) {
        assertThat(DateSpan.parse(text)).isEmpty();
    }
}
