package org.baoku.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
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
        "1946-04-30/1946-05, 1946-04-30, 1946-05-31, 1946-04-30/1946-05"
    })
    void coversItsDays(String edtf, LocalDate first, LocalDate last, String iso) {
        var span = DateSpan.parse(edtf).orElseThrow();

        assertThat(span).isEqualTo(new DateSpan(edtf, first, last));
        assertThat(span.iso()).isEqualTo(iso);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1989-02-30", "1989-13", "1990/1980", "Mission period"})
    void refusesWhatIsNoDate(String text) {
        assertThat(DateSpan.parse(text)).isEmpty();
    }
}
