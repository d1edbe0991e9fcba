package org.baoku.oai;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.baoku.testing.Client;
import org.baoku.testing.Harvest;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestClock;
import org.baoku.testing.TestServer;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The protocol on an archive that stands still. Every response is checked against the official schemas. */
class OaiPmhTest {
    private static final String SCHEMA = "oai/oai-pmh-with-dc.xsd";
    private static final String ID = "oai:archive.example.org:news/";

    private static TestServer server;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        var clock = new TestClock("2026-01-01T23:59:59.900Z");
        var archive = new TestArchive(folder, clock);
        archive.write("baoku.toml", """
                base-url = "https://archive.example.org"
                oai-page-size = 2
                [collections.news]
                profile = "news"
                title = "新\\u0008聞\\uFFFE"
                catalog = ["內容主題:新聞:體育", "時間架構:西元:{year}"]
                """);
        archive.ingestNews(
                news("1", "1969-08-25", "退\b格\uFFFE") + news("2", "1969-12-01", "乙") + news("gone", "1970-01-01", "丙"));
        clock.set("2026-01-02T00:00:00Z");
        archive.ingestNews(news("剪 報/#4", "", "丁") + news("5", "1970-05-05", "戊") + news("held", "", ""));
        archive.ingest("who", "people", "id,name\n1,虛構人\n");
        clock.set("2026-01-03T12:00:00Z");
        archive.ok("withdraw", "news/gone");
        clock.set("2026-01-04T00:00:00.5Z");
        server = archive.serve();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static XmlText ask(String arguments) {
        return XmlText.of(server.body("/oai?" + arguments)).assertValid(SCHEMA);
    }

    private static List<String> ids(String arguments) {
        var harvest = Harvest.of(server, "ListRecords", "metadataPrefix=oai_dc&" + arguments);
        harvest.pages().forEach(page -> page.assertValid(SCHEMA));
        return harvest.ids();
    }

    @Test
    void identifyTellsTheTruth() {
        var response = ask("verb=Identify");

        assertThat(response.text("responseDate")).isEqualTo("2026-01-04T00:00:00Z");
        assertThat(response.text("baseURL")).isEqualTo("https://archive.example.org/oai");
        assertThat(response.text("earliestDatestamp")).isEqualTo("2026-01-01T23:59:59Z");
        assertThat(response.text("deletedRecord")).isEqualTo("persistent");
        assertThat(response.text("adminEmail")).doesNotContain("localhost");
        assertThat(response.attribute("xsi:schemaLocation")).endsWith("OAI-PMH.xsd");
        assertThat(response.first("oai-identifier").attribute("xmlns")).endsWith("/oai-identifier");
        assertThat(ask("verb=GetRecord&metadataPrefix=oai_dc&identifier=" + response.text("sampleIdentifier"))
                        .all("record"))
                .hasSize(1);
    }

    @Test
    void pagesGiveTheirCursorAndTheLastAnEmptyToken() {
        var harvest = Harvest.of(server, "ListIdentifiers", "metadataPrefix=oai_dc");
        var tokens = harvest.pages().stream()
                .map(page -> page.assertValid(SCHEMA).first("resumptionToken"))
                .toList();

        assertThat(harvest.ids()).containsExactly("1", "2", "%234", "5", "gone†");
        assertThat(tokens).extracting(token -> token.attribute("cursor")).containsExactly("0", "2", "4");
        assertThat(tokens)
                .extracting(token -> token.attribute("completeListSize"))
                .containsOnly("5");
        assertThat(tokens.getLast().root().getTextContent()).isEmpty();
        assertThat(ask("verb=ListIdentifiers&metadataPrefix=oai_dc&set=news:1969")
                        .all("resumptionToken"))
                .isEmpty();
    }

    @Test
    void untilIsInclusiveThroughTheEndOfADay() {
        assertThat(ids("until=2026-01-01")).containsExactly("1", "2");
        assertThat(ids("until=2026-01-02T00:00:00Z")).containsExactly("1", "2", "%234", "5");
        assertThat(ids("from=2026-01-02&until=2026-01-03")).containsExactly("%234", "5", "gone†");
        assertThat(ids("from=2026-01-03T12:00:00Z")).containsExactly("gone†");
    }

    @Test
    void setsNestAndEachHoldsWhatItsHeadersSay() {
        var sets = ask("verb=ListSets");
        var headers = Harvest.of(server, "ListIdentifiers", "metadataPrefix=oai_dc");

        assertThat(sets.texts("setName")).contains("新聞", "新聞 1969年", "內容主題", "內容主題:新聞:體育", "時間架構:西元:1970");
        assertThat(sets.texts("setSpec"))
                .contains("news", "news:1969", "news:1970")
                .doesNotContain("who")
                .doesNotHaveDuplicates();
        assertThat(ids("set=news:1970")).containsExactly("5", "gone†");
        for (XmlText header : headers.headers()) {
            List<String> specs = header.texts("setSpec");
            assertThat(specs)
                    .as("a set implies its parents")
                    .isNotEmpty()
                    .noneMatch(spec -> specs.stream().anyMatch(it -> it.startsWith(spec + ":")));
        }
        for (String spec : sets.texts("setSpec")) {
            long members = headers.headers().stream()
                    .filter(header ->
                            header.texts("setSpec").stream().anyMatch(it -> (it + ":").startsWith(spec + ":")))
                    .count();
            assertThat(ids("set=" + spec)).as(spec).isNotEmpty().hasSize((int) members);
        }
    }

    @Test
    void aRecordComesInEveryFormatWithItsSets() {
        String request = "/oai?verb=GetRecord&identifier=" + Client.encode(ID + "%E5%89%AA%20%E5%A0%B1/%234")
                + "&metadataPrefix=";

        assertThat(ask("verb=ListMetadataFormats").texts("metadataPrefix"))
                .containsExactly("oai_dc", "dac", "nitf", "edm");
        assertThat(XmlText.of(server.body(request + "oai_dc"))
                        .assertValid(SCHEMA)
                        .texts("setSpec"))
                .contains("news");
        XmlText.of(server.body(request + "nitf")).first("nitf").assertValid("nitf/nitf-3-6.xsd");
        XmlText.of(server.body(request + "dac")).first("DACatalog").assertValidBy(server.url("/schemas/dac.xsd"));
        assertThat(ask("verb=GetRecord&metadataPrefix=oai_dc&identifier=" + ID + "1")
                        .text("title"))
                .isEqualTo("退格");
        assertThat(Harvest.of(server, "ListRecords", "metadataPrefix=nitf")
                        .pages()
                        .get(1)
                        .all("nitf"))
                .hasSize(2);
    }

    @Test
    void withdrawnRecordLeavesATombstone() {
        var response = ask("verb=GetRecord&metadataPrefix=oai_dc&identifier=" + ID + "gone");

        assertThat(response.first("header").attribute("status")).isEqualTo("deleted");
        assertThat(response.text("datestamp")).isEqualTo("2026-01-03T12:00:00Z");
        assertThat(response.all("metadata")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            junk                                                                        | badVerb
            verb=identify                                                               | badVerb
            verb=Identify&verb=Identify                                                 | badVerb
            verb=Identify&x=1                                                           | badArgument
            verb=ListRecords                                                            | badArgument
            verb=ListRecords&metadataPrefix=                                            | badArgument
            verb=ListRecords&metadataPrefix=oai_dc&metadataPrefix=oai_dc                | badArgument
            verb=ListRecords&metadataPrefix=oai_dc&from=2026-01-01&until=2026-01-02T00:00:00Z | badArgument
            verb=ListRecords&metadataPrefix=oai_dc&from=2026-02-30                      | badArgument
            verb=ListRecords&metadataPrefix=oai_dc&from=2026-01-02&until=2026-01-01     | badArgument
            verb=ListRecords&metadataPrefix=oai_dc&from=2026-01-01T00:00:00             | badArgument
            verb=ListRecords&metadataPrefix=oai_dc&set=%E6%96%B0                        | badArgument
            verb=ListRecords&metadataPrefix=oai_dc&resumptionToken=x                    | badArgument
            verb=GetRecord&metadataPrefix=oai_dc&identifier=a%22%3Cb%08                 | badArgument
            verb=ListRecords&resumptionToken=junk%08                                    | badResumptionToken
            verb=ListSets&resumptionToken=x                                             | badResumptionToken
            verb=ListRecords&metadataPrefix=marc                                        | cannotDisseminateFormat
            verb=ListMetadataFormats&identifier=oai:x.org:1                             | idDoesNotExist
            verb=GetRecord&metadataPrefix=dac&identifier=oai:archive.example.org:news/held | idDoesNotExist
            verb=GetRecord&metadataPrefix=dac&identifier=oai:archive.example.org:who/1  | idDoesNotExist
            verb=ListRecords&metadataPrefix=oai_dc&until=2025-12-31                     | noRecordsMatch
            verb=ListRecords&metadataPrefix=oai_dc&set=new                              | noRecordsMatch
            """)
    void errorsHaveTheirCodes(String arguments, String code) {
        var response = ask(arguments);

        assertThat(response.first("error").attribute("code")).isEqualTo(code);
        assertThat(response.first("request").root().hasAttributes())
                .isEqualTo(!List.of("badVerb", "badArgument").contains(code));
    }

    @Test
    void aTokenThatWasCutIsRefused() {
        String token = ask("verb=ListRecords&metadataPrefix=oai_dc").text("resumptionToken");

        assertThat(ask("verb=ListRecords&resumptionToken=" + token.substring(0, token.length() - 4))
                        .first("error")
                        .attribute("code"))
                .isEqualTo("badResumptionToken");
    }

    @Test
    void postAndGzipGiveWhatGetDoes() throws IOException {
        String plain = server.body("/oai?verb=Identify");
        var zipped = server.getBytes("/oai?verb=Identify", "Accept-Encoding", "gzip");

        assertThat(server.post("/oai", "application/x-www-form-urlencoded", "verb=Identify")
                        .body())
                .isEqualTo(plain);
        assertThat(Client.header(zipped, "Content-Encoding")).isEqualTo("gzip");
        assertThat(new GZIPInputStream(new ByteArrayInputStream(zipped.body())))
                .hasBinaryContent(plain.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void anEmptyArchiveAnswersEveryVerb(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        archive.ok("init");
        try (var empty = archive.serve()) {
            var answers = Stream.of(
                            "Identify",
                            "ListMetadataFormats",
                            "ListSets",
                            "ListIdentifiers&metadataPrefix=dac",
                            "ListRecords&metadataPrefix=oai_dc",
                            "GetRecord&metadataPrefix=oai_dc&identifier=oai:a.b:c")
                    .map(verb -> XmlText.of(empty.body("/oai?verb=" + verb))
                            .assertValid(SCHEMA)
                            .all("error"))
                    .map(errors -> errors.isEmpty() ? "" : errors.getFirst().attribute("code"));

            assertThat(answers)
                    .containsExactly("", "", "noSetHierarchy", "noRecordsMatch", "noRecordsMatch", "idDoesNotExist");
        }
    }
}
