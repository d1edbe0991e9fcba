package org.baoku.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.baoku.testing.Outputs;
import org.baoku.testing.SameRows;
import org.baoku.testing.Shared;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RealTablesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            boch-monuments.csv          | 1054 | 1054 | 0 | --column identifier=caseId --column title=caseName --column publisher=govInstitution
            boch-historic-buildings.csv | 1748 | 1748 | 0 | --column identifier=caseId --column title=caseName --column publisher=govInstitution
            uidaho-psychiana.csv        |  114 |  114 | 0 | --column identifier=objectid --column publisher=publisher-digital
            trove-bulletin-cartoons.csv | 3471 | 3471 | 0 | --column identifier=id --column description=text --default title=Cartoon
            taiwan-data-portals.xlsx    |   65 |   65 | 0 | --key AGENCY,SUB-AGENCY --column title=AGENCY --column title=SUB-AGENCY
            cdl-oai-listrecords.xml     |  128 |  128 | 0 | --default language=en
            """)
    void publicDataGoesInWithOptionsAlone(String file, int rows, int added, int held, String options)
            throws IOException {
        String[] words =
                ("--collection real --profile dc --json --default subject=s --default publisher=p --default format=f "
                                + "--default rights=r " + options)
                        .split(" ", -1);

        var run = new TestArchive(folder)
                .run(TestArchive.with(
                        new String[] {"ingest", Shared.file("data/" + file).toString()}, words));

        assertThat(run.err()).contains("Read " + rows + " rows");
        var counts = new ObjectMapper().readTree(run.out());
        assertThat(counts.get("added").asInt()).as(run.err()).isEqualTo(added);
        assertThat(counts.get("held").asInt()).isEqualTo(held);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CSV")
    void theSameRowsGiveTheSameGraphsFromEverySource(SameRows.Kind kind) throws IOException, SQLException {
        var fromCsv = Outputs.withoutDatestamps(ingest(SameRows.Kind.CSV));

        assertThat(fromCsv).hasSize(SameRows.ROWS.size() * 7);
        assertThat(Outputs.withoutDatestamps(ingest(kind))).isEqualTo(fromCsv);
    }

    private TestArchive ingest(SameRows.Kind kind) throws IOException, SQLException {
        var source = SameRows.in(kind, folder);
        var archive = new TestArchive(folder.resolve(kind.name()));
        String[] words = {
            "ingest",
            source.location(),
            "--collection",
            "same",
            "--profile",
            "news",
            "--default",
            "rights=虛構",
            "--default",
            "pagename=體育"
        };
        archive.ok(source.table() == null ? words : TestArchive.with(words, "--table", source.table()));
        assertThat(archive.ok("history") + archive.read("baoku.toml")).doesNotContain("password");
        return archive;
    }
}
