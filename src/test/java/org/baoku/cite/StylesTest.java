package org.baoku.cite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.undercouch.citeproc.CSL;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.baoku.model.DateSpan;
import org.baoku.model.RecordKey;
import org.baoku.testing.ReferenceParsers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every work here is fictional. */
class StylesTest {
    private static final Reference.Source PAPER = new Reference.Source("Harbour Daily", "4", "12", "", "3", "");
    private static final Reference.Source PRESS = new Reference.Source("", "", "", "", "", "Harbour Press");

    @Test
    void apaIsWhatTheOfficialStyleGives() throws IOException {
        for (Reference reference : List.of(
                work(WorkType.NEWSPAPER_ARTICLE, "1969-08-25", PAPER, "Smith, John Paul", "葉織雲", "Doe, Mary-Ann"),
                work(WorkType.NEWSPAPER_ARTICLE, "1969-08", PAPER),
                work(WorkType.PICTURE, "1960~/1969~", PRESS, "Smith, J.P.", "Harbour Studio"),
                work(WorkType.BOOK, "1969", PRESS, "葉織雲"))) {
            assertThat(Style.APA.cite(reference).text()).isEqualTo(official("apa", reference));
        }
    }

    @Test
    void chicagoIsWhatTheOfficialStyleGivesWithThePageAdded() throws IOException {
        var source = new Reference.Source("Harbour Daily", "", "", "", "3", "");
        var article = work(WorkType.NEWSPAPER_ARTICLE, "1969-08-25", source, "Smith, John", "葉織雲", "Doe, Mary-Ann");

        assertThat(Style.CHICAGO.cite(article).text())
                .isEqualTo(official("chicago-notes-bibliography", article).replace("1969.", "1969, 3."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1969-08-25 | 1969年8月25日 | 1969, August 25 | August 25, 1969
            1932-05 | 1932年5月 | 1932, May | May 1932
            1900~ | 約1900年 | ca. 1900 | ca. 1900
            196X | 1960年–1969年 | 1960–1969 | 1960–1969
            1945/.. | 1945年–? | 1945–? | 1945–?
            -0220 | 西元前221年 | 221 BCE | 221 BCE
            """)
    void aDateIsAsFineAsItIsKnown(String edtf, String chinese, String apa, String chicago) {
        var article = work(WorkType.NEWSPAPER_ARTICLE, edtf, PAPER, "葉織雲", "蔡海風");

        assertThat(Style.TAIWAN.cite(article).text())
                .startsWith("葉織雲、蔡海風，〈Little League Wins〉，《Harbour Daily》，第4卷第12期，" + chinese + "，第3版。");
        assertThat(Style.APA.cite(article).text()).contains("(" + apa + ")");
        assertThat(Style.CHICAGO.cite(article).text()).contains("Harbour Daily, vol. 4, no. 12, " + chicago + ", 3.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hemingway, Ernest, 1899-1961 | Hemingway, E.
            van der Berg, Anna Maria | van der Berg, A. M.
            葉, 織雲 | 葉, 織雲
            Tsai Hai-feng | Tsai Hai-feng
            Nguyễn Thị Hải Vân | Nguyễn Thị Hải Vân
            John Smith, Jane Doe | John Smith, Jane Doe
            Harbour, Inc. | Harbour, Inc.
            """)
    void onlyANameTypedWithItsFamilyFirstIsShortened(String typed, String inApa) {
        assertThat(Author.of(typed).withInitials()).isEqualTo(inApa);
    }

    private static Reference work(WorkType type, String edtf, Reference.Source source, String... authors) {
        return new Reference(
                new RecordKey("sport", "7"),
                type,
                "Little League Wins",
                Stream.of(authors).map(Author::of).toList(),
                DateSpan.parse(edtf).flatMap(CitedDate::of),
                source,
                new Reference.Holding("Town Archive", "Sport", "https://example.org/id/sport/7"),
                new Reference.Content("", List.of(), ""));
    }

    private static String official(String style, Reference reference) throws IOException {
        var json = new ByteArrayOutputStream();
        ReferenceList.CSL.write(Stream.of(reference), json);
        return CSL.makeAdhocBibliography(
                        style,
                        "text",
                        ReferenceParsers.csl(json.toString(UTF_8)).getFirst())
                .makeString()
                .strip();
    }
}
