package org.baoku.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baoku.testing.Shared;
import org.baoku.testing.TestArchive;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MessyTablesTest {
    @TempDir
    Path folder;

    private TestArchive archiveOf(String name) {
        return new TestArchive(folder.resolve(name));
    }

    private TestArchive.Run ingest(String name) {
        return archiveOf(name)
                .run(
                        "ingest",
                        Shared.file("messy/" + name).toString(),
                        "--collection",
                        "m",
                        "--profile",
                        "news",
                        "--default",
                        "rights=虛構",
                        "--json");
    }

    private String triples(String name) {
        assertThat(ingest(name).out()).as(name).contains("\"added\": 2", "\"held\": 0", "\"warnings\": 0");
        return archiveOf(name).show("m/0001", "nt") + archiveOf(name).show("m/0002", "nt");
    }

    @Test
    void everyWayOfSavingATableGivesTheSameRecords() throws IOException {
        String clean = triples("clean.csv");
        List<String> others;
        try (var files = Files.list(Shared.file("messy"))) {
            others = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.startsWith("same-"))
                    .toList();
        }

        assertThat(clean).contains("許功蓋的碁盤：恒春隊裏的新人", "\"1989-12-27\"^^");
        assertThat(others)
                .hasSizeGreaterThanOrEqualTo(11)
                .allSatisfy(name -> assertThat(triples(name)).as(name).isEqualTo(clean));
    }

    @Test
    void partialDatesArePublishedWithTheirTypedTextAndFiledByYear() {
        assertThat(ingest("partial-dates.csv").out()).contains("\"added\": 6", "\"warnings\": 0");
        var archive = archiveOf("partial-dates.csv");
        List<String> typed = List.of("1932/05/00", "昭和7年5月1日", "1946-04-30 ~ 1946-05-15", "1925", "ca. 1900", "196X");
        List<String> iso = List.of("1932-05", "1932-05-01", "1946-04-30/1946-05-15", "1925", "1900", "1960/1969");

        archive.ok("export", "--format", "dac", "--out", folder.resolve("out").toString());

        for (int i = 0; i < typed.size(); i++) {
            String id = "P" + (i + 1);
            assertThat(archive.show("m/" + id, "nt")).contains('"' + typed.get(i) + '"');
            assertThat(XmlText.of(archive.show("m/" + id, "oai_dc")).texts("date"))
                    .containsExactly(iso.get(i));
            assertThat(folder.resolve("out/m/" + iso.get(i).substring(0, 4) + "/" + id + ".xml"))
                    .exists();
        }
    }

    @Test
    void badRowsAreHeldAndTheRestGoIn() {
        var run = ingest("held-rows.csv");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("\"added\": 2", "\"held\": 3", "\"warnings\": 1");
        assertThat(run.err())
                .containsPattern("Held: held-rows.csv row 3 \\(H2\\): hotline .*title")
                .containsPattern("Held: held-rows.csv row 4 \\(H3\\): date \"1989-02-30\" is not a date: .*30")
                .contains("Held: held-rows.csv rows 5 and 7 (H4)")
                .contains("Warning: held-rows.csv row 6 (H5): hotline holds U+0008");
        assertThat(XmlText.of(archiveOf("held-rows.csv").show("m/H5", "dac")).text("Title"))
                .isEqualTo("含控制字元的標題");
    }
}
