package org.baoku.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessTest {
    @ParameterizedTest
    @CsvSource({
        "否, 否, false",
        "否, No, false",
        "否, Ｎ, false",
        "否, FALSE, false",
        "否, 0, false",
        "否, 不公開, false",
        "否, 未授權, false",
        "否, 是, true",
        "否, yes, true",
        "否, 1, true",
        "密件, 密件, false",
        "密件, 否, true"
    })
    void anyWordForNoClosesWhatOneOfThemDoes(String closing, String given, boolean open) {
        assertThat(new Access.ClosedIf("gate", closing).isOpen(column -> List.of(given)))
                .isEqualTo(open);
    }
}
