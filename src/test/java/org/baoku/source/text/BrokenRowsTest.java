package org.baoku.source.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baoku.model.Row;
import org.baoku.source.Taken;
import org.baoku.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All values are fictional. */
class BrokenRowsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"\t", ",", ";"})
    void aStrayQuoteSwallowsNoRows(String separator) throws IOException {
        for (String third : List.of("Tape 7\"", "Tape", "\"Tape\"", "A 7\" tape")) {
            var taken =
                    read("id|title|kind\nt1|\"Dawn” at the pier|Print\nt2|Tower|Print\n\nt3|%s|Sound\nt4|Nets|Print\n"
                            .formatted(third)
                            .replace("|", separator));

            assertThat(taken.column("id")).containsExactly("t1", "t2", "t3", "t4");
            assertThat(taken.column("title")).startsWith("\"Dawn” at the pier", "Tower");
            assertThat(taken.rows()).extracting(Row::number).containsExactly(2L, 3L, 5L, 6L);
            assertThat(taken.warnings())
                    .singleElement()
                    .asString()
                    .startsWith("t.csv row 2: a quote (\") opens a cell");
        }
    }

    @Test
    void aStrayQuoteMayStandInTheFirstColumnOrTheLastRow() throws IOException {
        assertThat(read("title\tid\n\"Dawn\t1\nTape 7\"\t2\n\"Dusk\t3\n").texts())
                .containsExactly(List.of("\"Dawn", "1"), List.of("Tape 7\"", "2"), List.of("\"Dusk", "3"));
    }

    @Test
    void twoStrayQuotesThatMakeARowTooWideSwallowNothing() throws IOException {
        assertThat(read("id,title,note\nr0,,\"\nr1,\",\n").column("id")).containsExactly("r0", "r1");
    }

    @Test
    void strayZerosDoNotMakeATableUtf16() throws IOException {
        assertThat(read("id,title\n1,a\0b\0c\0d\0e\n").column("title")).containsExactly("a\0b\0c\0d\0e");
    }

    @Test
    void quotedTabsAndLineBreaksAreNotTakenForRows() throws IOException {
        assertThat(read("id\ttitle\tnote\nr0\t\"\t\n\"\t\"\t\"\n").texts())
                .containsExactly(List.of("r0", "\t\n", "\t"));
        assertThat(read("id;title;note\nr0;;\"\n7;;\"\n").texts()).containsExactly(List.of("r0", "", "\n7;;"));
    }

    @Test
    void proseWithARowsCountOfCommasStaysOneCell() throws IOException {
        var taken = read("id,title,note\n1,Pier,\"Shown:\nboats, nets, gulls\"\n");

        assertThat(taken.column("note")).containsExactly("Shown:\nboats, nets, gulls");
        assertThat(taken.warnings()).isEmpty();
    }

    @Test
    void quotedLinesThatMayBeRowsAreWarnedOf() throws IOException {
        var taken = read("title,by\nPier,\"Lin\nTower,Wu 7\"\n");

        assertThat(taken.rows()).hasSize(1);
        assertThat(taken.warnings())
                .singleElement()
                .asString()
                .contains("row 2: a quoted cell holds lines that look like rows");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,title,year\n1,Pier,1950\n2,Old\rtower,1951\n3,Nets,1952\n",
                "id,title,year\r\n1,Pier,1950\r\n2,Old\ntower,1951\r\n3,Nets,1952\r\n",
                "id,year,title\r\n1,1950,Pier\r\n2,1951,Old\ntower\r\n3,1952,Nets\r\n",
                "id,title,year\n1,Pier,1950\n2,Old\ntower,1951\n3,Nets,1952\n"
            })
    void aRowSplitByALineBreakIsJoined(String table) throws IOException {
        var taken = read(table);

        assertThat(taken.column("title")).containsExactly("Pier", "Old\ntower", "Nets");
        assertThat(taken.column("year")).containsExactly("1950", "1951", "1952");
        assertThat(taken.warnings()).singleElement().asString().startsWith("t.csv row 3: a line break outside quotes");
    }

    @Test
    void shortRowsThatOnlyAddUpAreKeptApart() throws IOException {
        var taken = read("id,title,year\n1,Pier,1950\n2,Tower\n3,Nets\n4,Gulls,1953\n");

        assertThat(taken.column("id")).containsExactly("1", "2", "3", "4");
        assertThat(taken.warnings())
                .singleElement()
                .asString()
                .startsWith("t.csv row 3: this row and the next are short");
    }

    @Test
    void aRealCataloguesSplitRowIsJoined() {
        var taken = Taken.from(Shared.file("catalogues/hkust-photos.csv"));

        assertThat(taken.column("column A")).hasSize(82).allMatch(number -> number.matches("\\d+"));
    }

    private Taken read(String table) throws IOException {
        return Taken.from(Files.writeString(folder.resolve("t.csv"), table));
    }
}
