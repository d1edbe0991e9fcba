package org.baoku.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.baoku.date.DateReader;
import org.baoku.date.DateReading.Dated;
import org.baoku.model.Calendar;
import org.baoku.model.Text;
import org.baoku.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceFilesTest {
    private static final DateReader DATES = new DateReader(Calendar.MINGUO, null);

    @Test
    void everyMessyTableSaysWhatTheCleanOneDoes() throws IOException {
        var clean = meaning(Taken.from(Shared.file("messy/clean.csv")));

        try (var files = Files.list(Shared.file("messy"))) {
            assertThat(files.filter(file -> file.getFileName().toString().startsWith("same-")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(meaning(Taken.from(file))).isEqualTo(clean));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "boch-monuments.csv, 1054",
        "boch-historic-buildings.csv, 1748",
        "uidaho-psychiana.csv, 114",
        "trove-bulletin-cartoons.csv, 3471",
        "cdl-oai-listrecords.xml, 128"
    })
    void everyRowOfRealDataIsRead(String name, int rows) {
        assertThat(Taken.from(Shared.file("data/" + name)).rows().size()).isEqualTo(rows);
    }

    @ParameterizedTest
    @CsvSource({
        "kaust-repository.csv, 499, Title",
        "omeka-s-austen.csv, 10, dcterms:Title",
        "northern-star-1842.csv, 1733, Dublin Core:Date",
        "cmoa-teenie-harris.csv, 400, TitMainTitle",
        "nypl-collections.csv, 932, UUID",
        "taipei-public-art.json, 1001, 作品名稱"
    })
    void realCataloguesOpenWithNoOptions(String name, int rows, String heading) {
        var taken = Taken.from(Shared.file("catalogues/" + name));

        assertThat(taken.column(heading)).hasSize(rows);
        assertThat(taken.warnings()).isEmpty();
    }

    @Test
    void aRealWorkbooksRowOfOneSpaceIsAccountedFor() {
        var taken = Taken.from(Shared.file("data/taiwan-data-portals.xlsx"));

        assertThat(taken.rows()).hasSize(65);
        assertThat(taken.report().detected()).contains("skipped blank row 67");
    }

    @Test
    void realMinguoDatesAgreeWithTheirWesternOnes() {
        var news = Taken.from(Shared.file("data/president-news.csv.gz"));

        assertThat(news.column("date_roc").stream()
                        .map(ReferenceFilesTest::edtf)
                        .toList())
                .hasSize(28_396)
                .isEqualTo(news.column("date"));
    }

    private static List<String> meaning(Taken taken) {
        return taken.rows().stream()
                .flatMap(row -> row.cells().stream())
                .map(cell -> Text.headingKey(cell.heading()) + "="
                        + (cell.heading().equalsIgnoreCase("date") ? edtf(cell.text()) : Text.clean(cell.text())))
                .toList();
    }

    private static String edtf(String text) {
        return ((Dated) DATES.read(text)).span().edtf();
    }
}
