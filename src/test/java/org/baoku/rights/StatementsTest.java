package org.baoku.rights;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatementsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CC BY 4.0 | CC BY 4.0
            cc-by-nc-sa-4.0 | CC BY-NC-SA 4.0
            ＣＣ　ＢＹ－ＮＤ　４．０ | CC BY-ND 4.0
            This work is licensed under a Creative Commons Attribution-NonCommercial-NoDerivatives 4.0 International License. | CC BY-NC-ND 4.0
            本著作係採用創用 CC 姓名標示─非商業性─相同方式分享 3.0 台灣 授權條款授權。 | CC BY-NC-SA 3.0 TW
            姓名標示 | CC BY
            姓名標示-禁止改作-非商業性 2.5 臺灣 | CC BY-NC-ND 2.5 TW
            https://creativecommons.org/licenses/by-sa/3.0/tw/deed.zh_TW | CC BY-SA 3.0 TW
            CC BY (https://creativecommons.org/licenses/by/4.0/legalcode) | CC BY 4.0
            creativecommons.org/publicdomain/zero/1.0 | CC0 1.0
            CC0 1.0 Universal | CC0 1.0
            公眾領域標章 | PDM 1.0
            https://rightsstatements.org/page/InC-EDU/1.0/?language=en | InC-EDU
            In Copyright - Educational Use Permitted | InC-EDU
            """)
    void commonSpellingsAreRecognised(String typed, String code) {
        assertThat(Statements.named(typed).map(Statement::code)).hasValue(code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "完全公開",
                "版權所有",
                "CC",
                "Public domain",
                "not CC BY 4.0",
                "CC BY 4.0?",
                "文字 CC BY 4.0，圖片版權所有",
                "CC BY 5.0",
                "CC BY 4.0 TW",
                "CC BY-ND-SA 4.0",
                "CC BY 4.0; CC BY-NC 4.0",
                "CC BY 3.0, 4.0",
                "非商業性",
                "CC BY-NC 4.0 https://creativecommons.org/licenses/by/4.0/",
                "https://example.org/creativecommons.org/licenses/by/4.0/",
                "CC0; In Copyright",
                "Inc.",
                "und",
                "by",
                "CC0 2.0",
                "In Copyright, Taiwan"
            })
    void nothingElseIsTakenForAStatement(String typed) {
        assertThat(Statements.named(typed)).isEmpty();
    }

    @Test
    void whatAFormFillsInIsRecognised() {
        assertThat(Statements.offered())
                .hasSize(26)
                .allSatisfy(statement -> Stream.of(
                                statement.label().zh(),
                                statement.label().en(),
                                statement.code(),
                                statement.iri(),
                                statement.link())
                        .forEach(typed ->
                                assertThat(Statements.named(typed)).as(typed).hasValue(statement)));
    }

    @Test
    void edmTakesJustTheStatementsThatItsSchemaLists() throws IOException {
        List<String> patterns = Pattern.compile("value=\"(\\^http[^\"]+)\"")
                .matcher(Files.readString(Shared.file("schemas/edm/EDM-EXTERNAL-MAIN.xsd")))
                .results()
                .map(found -> found.group(1))
                .toList();

        assertThat(new StatementFile().byIri.values())
                .allSatisfy(statement -> assertThat(patterns.stream().anyMatch(statement.iri()::matches))
                        .as(statement.iri())
                        .isEqualTo(statement.inEdm() == Statement.InEdm.ACCEPTED));
    }
}
