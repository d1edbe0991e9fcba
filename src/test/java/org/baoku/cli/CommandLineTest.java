package org.baoku.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ValidationReport;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    private static final String TITLES = "SELECT ?title { ?record dc:title ?title }";

    private TestArchive archive;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "demo",
                "init",
                "ingest",
                "show",
                "validate",
                "export",
                "serve",
                "query",
                "withdraw",
                "history",
                "undo",
                "remap",
                "rebuild",
                "check",
                "backup",
                "restore",
                "profile",
                "profile list",
                "profile show",
                "profile copy",
                "user",
                "user add"
            })
    void everyCommandHasHelpWithAnExample(String command) {
        assertThat(archive.ok(TestArchive.with(command.split(" ", -1), "--help")))
                .contains("--archive", "Example:", "baoku " + command);
    }

    @Test
    void aRecordThatWaitsForItsDayIsCountedApartAndExplained() {
        String table = archive.write("bowls.csv", "id,title,open-from\n1,虛構的碗,2099-01-01\n2,虛構的盤,\n")
                .toString();

        assertThat(archive.ok("ingest", table, "--dry-run", "--json")).contains("\"held\": 0", "\"waiting\": 1");
        assertThat(archive.ok("ingest", table)).contains("1 added", "0 held, 1 waiting");
        assertThat(archive.ok("history")).contains("0 held, 1 waiting");
        assertThat(archive.refused("show", "bowls/1")).contains("is closed until 2099-01-01");
    }

    @Test
    void misuseSaysWhereHelpIs() {
        assertThat(archive.refused("ingset")).contains("ingest", "--help");
        assertThat(archive.refused("export", "--format", "dc")).contains("--out", "baoku export --help");
    }

    @Test
    void aFolderWithoutSettingsIsNoArchive() {
        assertThat(archive.refused("show", "news/1")).contains("baoku init");
        assertThat(archive.folder()).isEmptyDirectory();
    }

    @Test
    void aTakenPortIsRefusedBeforeAnythingIsMade() throws IOException {
        archive.ok("init");
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = String.valueOf(taken.getLocalPort());

            assertThat(archive.refused("serve", "--port", port)).contains("port " + port, "--port");
        }
        assertThat(archive.folder().toFile().list()).containsExactly("baoku.toml");
    }

    @Test
    void showSaysWhyARecordIsNotThere() {
        archive.ingestNews(news("1", "1990-01-01", "甲") + news("2", "1990-02-30", "乙"));
        archive.ok("withdraw", "news/1");

        assertThat(archive.refused("show", "news/1")).contains("withdrawn");
        assertThat(archive.refused("show", "news/2")).contains("held", "row 3", "1990-02-30");
        assertThat(archive.refused("show", "news/3")).contains("no record \"3\"");
        assertThat(archive.refused("show", "new/1")).contains("Did you mean \"news\"?");
        assertThat(archive.refused("show", "news/1", "--format", "xml")).contains("oai_dc");
        assertThat(archive.refused("withdraw", "news/1")).contains("already");
        assertThat(archive.show("news/2", "shacl")).contains("ImpossibleDate", "sh:Violation");
    }

    @Test
    void queryGivesTheSameAnswerWithAndWithoutAServer() {
        archive.ingestNews(news("1", "1990-01-01", "=1+1"));
        String file = archive.write("titles.rq", TITLES).toString();
        String[] alone = answers(file);

        try (var server = archive.serve()) {
            assertThat(answers(file)).isEqualTo(alone);
            assertThat(archive.refused("rebuild")).contains("Stop it");
            assertThat(archive.ok("check")).contains("Checked 1 record and", "all is well");
            assertThat(server.post("/internal/check", "text/plain", "").statusCode())
                    .isEqualTo(401);
        }
        assertThat(alone[0]).contains("\"=1+1\"@zh-TW");
        assertThat(alone[1]).contains("'=1+1");
        assertThat(alone[2]).isEqualTo("true\n");
        assertThat(alone[3]).contains("dc:title");
        assertThat(archive.refused("query", "DELETE WHERE { ?s ?p ?o }")).contains("not a SPARQL query");
        assertThat(archive.refused("query", "nosuch.rq")).contains("neither a file nor a query");
    }

    private String[] answers(String file) {
        return new String[] {
            archive.ok("query", TITLES),
            archive.ok("query", file, "--format", "csv"),
            archive.ok("query", "ASK { ?s dc:identifier \"1\" }"),
            archive.ok("query", "CONSTRUCT WHERE { ?s dc:title ?o }").replaceAll("@prefix.*\\n", "")
        };
    }

    @Test
    void validateReportsInEveryForm() {
        archive.ingestNews(news("=1", "1990-01-01", "") + news("2", "某日", "乙"));

        assertThat(archive.run("validate").status()).isEqualTo(1);
        assertThat(archive.run("validate").out())
                .contains(
                        "Held: news.csv row 2 (news/=1): hotline has no value",
                        "Warning: news.csv row 3",
                        "1 published, 1 held");
        assertThat(archive.run("validate", "--format", "csv").out())
                .contains("'=1", "\"hotline\",\"title\"", "聯合目錄規定必須有題名");
        assertThat(archive.run("validate", "--format", "json").out())
                .contains("\"rows\" : [ 2 ]", "\"code\" : \"NotADate\"");
        var report = ValidationReport.fromGraph(
                RDFParser.fromString(archive.run("validate", "--format", "ttl").out(), Lang.TURTLE)
                        .toGraph());
        assertThat(report.conforms()).isFalse();
        assertThat(report.getEntries()).hasSize(2);
    }
}
