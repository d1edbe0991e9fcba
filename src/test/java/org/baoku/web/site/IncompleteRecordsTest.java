package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.baoku.testing.TestArchive;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A record that lacks some of the union catalogue's fields is published, but never in DAC. */
class IncompleteRecordsTest {
    private static final String COMMAND =
            "baoku remap --collection lights --default rights=\"\" --default subject=\"\"";

    private final TestArchive archive;

    IncompleteRecordsTest(@TempDir Path folder) {
        archive = Lighthouses.archive(folder);
    }

    private TestArchive.Run export(String format, String name, String... options) {
        return archive.run(TestArchive.with(
                new String[] {
                    "export",
                    "--format",
                    format,
                    "--out",
                    archive.folder().resolve(name).toString()
                },
                options));
    }

    @Test
    void theCommandLineSaysWhatIsLackingAndHowToSupplyIt() {
        var run = export("dac", "first");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "Wrote 1 record to",
                        "lights: 2 published records are not in DAC",
                        "2 lack rights, 1 lacks subject",
                        COMMAND);
        assertThat(archive.folder().resolve("first/lights/undated").toFile().list())
                .containsExactly("3.xml");
        assertThat(export("oai_dc", "other").status()).isZero();
        assertThat(archive.refused("show", "lights/1", "--format", "dac"))
                .contains("lights/1", "rights, subject", COMMAND);
        assertThat(archive.ok("validate"))
                .containsOnlyOnce("lack rights")
                .contains(COMMAND)
                .doesNotContain("lights/2");

        archive.run("remap", "--collection", "lights", "--default", "rights=", "--default", "subject=");
        assertThat(export("dac", "as-printed").out()).contains("2 lack rights, 1 lacks subject");

        archive.ok("remap", "--collection", "lights", "--default", "rights=虛構預設", "--default", "subject=海事");
        var whole = export("dac", "whole");
        assertThat(whole.status()).isZero();
        assertThat(whole.out()).contains("Wrote 3 records");
    }

    @Test
    void aRecordThatLosesAFieldIsWithdrawnFromTheNextDelivery() throws IOException {
        archive.ingest("lights", "lights", "id,title,subject,rights\n3,虛構,燈塔,\n");
        export("dac", "since", "--since", "2000-01-01");
        assertThat(Files.readAllLines(archive.folder().resolve("since/withdrawn.csv")))
                .hasSize(2)
                .last()
                .asString()
                .contains("\"3\"");
    }

    @Test
    void theSiteOffersEveryFormatButDac() {
        try (var site = archive.serve()) {
            for (String path : new String[] {"/records/lights/1?format=dac", "/catalog/lights/1?lang=en"}) {
                assertThat(site.get(path).statusCode()).isEqualTo(404);
                assertThat(site.get(path).body()).contains("the union catalogue requires: rights, subject");
            }
            assertThat(Html.of(site, "/records/lights/1").links())
                    .contains("/records/lights/1?format=oai_dc")
                    .doesNotContain("/records/lights/1?format=dac", "/catalog/lights/1");
            assertThat(Html.of(site, "/records/lights/3").links())
                    .contains("/records/lights/3?format=dac", "/catalog/lights/3");
            XmlText.of(site.body("/records/lights/1?format=nitf")).assertValid("nitf/nitf-3-6.xsd");
            XmlText.of(site.body("/records/lights/1?format=rss2")).assertValid("rss/rss-2_0.xsd");
            assertThat(XmlText.of(site.body("/records/lights/1?format=rss1"))
                            .first("item")
                            .text("title"))
                    .isEqualTo(Lighthouses.LONG_TITLE);
        }
    }
}
