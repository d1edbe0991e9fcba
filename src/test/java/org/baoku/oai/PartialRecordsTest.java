package org.baoku.oai;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.baoku.testing.Harvest;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records that are published though they lack a field of the union catalogue. All are fictional. */
class PartialRecordsTest {
    private static final String HEADER = "identifier,title,subject,publisher,format,rights\n";

    private static TestArchive archive;
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path folder) {
        archive = new TestArchive(folder);
        archive.write("baoku.toml", "oai-page-size = 2\n");
        archive.ok("profile", "copy", "dc", "gentle");
        archive.edit("rml/gentle.ttl", "bk:unionCatalog true", "bk:unionCatalog true ; bk:gentle true");
        archive.ingest("c", "gentle", HEADER + """
                never,甲,,p,f,
                whole,乙,s,p,f,r
                once,丙,s,p,f,r
                gone,丁,s,p,f,
                mended,戊,s,p,f,
                """);
        archive.ingest("c", "gentle", HEADER + "once,丙,s,p,f,\nmended,戊,s,p,f,r\n");
        archive.ok("withdraw", "c/gone");
        server = archive.serve();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static XmlText ask(String request, String id) {
        return XmlText.of(server.body("/oai?verb=" + request + "&identifier=oai:archive.example.org:c/" + id));
    }

    @Test
    void theCataloguesListsHaveOnlyWhatIsOrWasFit() {
        for (String verb : List.of("ListRecords", "ListIdentifiers")) {
            var harvest = Harvest.of(server, verb, "metadataPrefix=dac");

            assertThat(harvest.ids()).containsExactly("whole", "once†", "mended");
            assertThat(harvest.pages())
                    .extracting(page -> page.first("resumptionToken").attribute("completeListSize"))
                    .containsExactly("3", "3");
        }
        assertThat(Harvest.of(server, "ListRecords", "metadataPrefix=oai_dc").ids())
                .containsExactly("never", "whole", "once", "mended", "gone†");
    }

    @Test
    void oneThatNeverWasFitCannotBeDisseminatedAndOneThatWasIsDeleted() {
        for (String id : List.of("never", "gone")) {
            assertThat(ask("GetRecord&metadataPrefix=dac", id).first("error").attribute("code"))
                    .isEqualTo("cannotDisseminateFormat");
        }
        XmlText once = ask("GetRecord&metadataPrefix=dac", "once");

        assertThat(once.first("header").attribute("status")).isEqualTo("deleted");
        assertThat(once.all("metadata")).isEmpty();
    }

    @Test
    void aRecordListsTheFormatsThatItFits() {
        assertThat(ask("ListMetadataFormats", "never").texts("metadataPrefix")).containsExactly("oai_dc", "nitf");
        assertThat(ask("ListMetadataFormats", "once").texts("metadataPrefix")).containsExactly("oai_dc", "nitf");
        assertThat(ask("ListMetadataFormats", "mended").texts("metadataPrefix"))
                .containsExactly("oai_dc", "dac", "nitf");
    }

    @Test
    void whatIsLackingIsReportedButIsNoWarning() {
        assertThat(archive.ok("validate")).contains("4 published, 0 held, 0 with warnings");
        assertThat(archive.ok("validate", "--format", "csv")).contains("never", "once", "LacksForCatalog");
        assertThat(server.archive().ledger().holdings().lacking("c", "dac").byField())
                .containsEntry("http://purl.org/dc/elements/1.1/rights", 2L)
                .containsEntry("http://purl.org/dc/elements/1.1/subject", 1L);
    }
}
