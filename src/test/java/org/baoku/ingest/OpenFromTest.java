package org.baoku.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.ledger.Holdings.Counts;
import org.baoku.ledger.PastChange;
import org.baoku.ledger.StaffStatus;
import org.baoku.ledger.Version;
import org.baoku.model.Cell;
import org.baoku.model.RecordKey;
import org.baoku.model.Row;
import org.baoku.model.Submission;
import org.baoku.profile.OpenFrom;
import org.baoku.testing.Client;
import org.baoku.testing.Eventually;
import org.baoku.testing.Harvest;
import org.baoku.testing.Postgres;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestClock;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records that are closed until a day, and drafts. All are fictional. */
class OpenFromTest {
    /** Midnight in Taipei, at the start of 1 March 2030. */
    private static final String THE_DAY = "2030-02-28T16:00:00Z";

    private static final String SECRET = "zyxwv";
    private static final String NEWS = "autoid,date,hotline,paperid,pagename,rights,image,公開日期\n";

    private final TestClock clock = new TestClock("2030-02-28T15:59:59Z");
    private Path folder;
    private TestArchive archive;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        archive = new TestArchive(folder.resolve("archive"), clock);
    }

    @Test
    void noRouteHasADraftOrAWaitingRecordAndAServerOpensItAtMidnight() throws IOException, InterruptedException {
        Path scans = Files.createDirectory(folder.resolve("scans"));
        Files.copy(Path.of("examples/files/WC1966_0002.jpg"), scans.resolve("p.jpg"));
        String rows = NEWS + "open,1990-02-28,題,報,版,權,,\nwaits,1990-02-28,%s,報,版,權,p.jpg,2030-03-01\n";
        var run = archive.ingest("n", "news", rows.formatted(SECRET), "--files", scans.toString());
        assertThat(run.status()).as(run.err()).isZero();
        Submission given = latest("n", "waits").submission();
        var draft = new Submission(List.of(without(given.rows().getFirst(), "公開日期")), given.files(), null);
        read(open -> new Edit(new RecordKey("n", "draft"), draft.asDraft(), null, 0).save(open, "a"));

        assertThat(counts("n")).isEqualTo(new Counts(1, 0, 0, 1, 1));
        assertThat(archive.ok("validate"))
                .contains("n: 1 draft.", "n: 1 record waits for its open-from, and opens on 2030-03-01.")
                .doesNotContain("Held");
        assertThat(archive.ok("remap")).contains("No change", "0 held");
        try (var server = archive.serve()) {
            assertNowhere(server, "waits", 404);
            assertNowhere(server, "draft", 404);
            assertThat(harvest(server, "")).containsExactly("open");

            clock.set(THE_DAY);
            Eventually.holds(
                    () -> assertThat(harvest(server, "&from=" + THE_DAY)).containsExactly("waits"));
            server.awaitPublished();
            assertThat(server.body("/search?q=" + SECRET))
                    .contains("/records/n/waits")
                    .doesNotContain("/n/draft");
            assertThat(server.getBytes("/files/n/waits/p.jpg").statusCode()).isEqualTo(200);

            archive.ingest("n", "news", "autoid,open-from\nwaits,2031\n", "--merge");
            server.awaitPublished();
            assertNowhere(server, "waits", 410);
            assertThat(harvest(server, "")).containsExactly("open", "waits†");
        }
    }

    @Test
    void aServerThatWasDownOpensThemAtItsStart() throws InterruptedException {
        events("1,2030-03-01");
        clock.set("2031-01-01T00:00:00Z");

        try (var server = archive.serve()) {
            Eventually.holds(
                    () -> assertThat(server.get("/records/e/1").statusCode()).isEqualTo(200));
        }

        PastChange change = read(open -> open.ledger().history().change(2).orElseThrow());
        assertThat(change.note().isOpening()).isTrue();
        assertThat(change.tally().added()).isEqualTo(1);
        assertThat(archive.refused("undo", "2")).contains("give it a later open-from");
    }

    @Test
    void ofSeveralProcessesOnARestoredLedgerOneOpensThem() throws IOException, SQLException {
        events("1,2030-03-01", "2,2030-03-02");
        String backup = folder.resolve("backup.zip").toString();
        archive.ok("backup", backup);
        archive = new TestArchive(folder.resolve("restored"), clock);
        archive.ok("restore", backup, "--ledger", Postgres.newDatabase());
        assertThat(latest("e", "1").waitsUntil()).contains(LocalDate.of(2030, 3, 1));
        clock.set(THE_DAY);

        try (var one = archive.open();
                var other = archive.open()) {
            assertThat(new Opening(one, Observer.NONE).due()).containsExactly("e");
            var tries = Stream.of(one, other)
                    .map(it ->
                            CompletableFuture.supplyAsync(() -> new Opening(it, Observer.NONE).open(List.of("e"), "a")))
                    .toList();

            assertThat(tries.stream().map(CompletableFuture::join).flatMap(Optional::stream))
                    .extracting(Summary::added)
                    .containsExactly(1L);
            assertThat(one.ledger().history().lastChange()).isEqualTo(2);
            assertThat(one.ledger().holdings().nextOpening("e")).contains(LocalDate.of(2030, 3, 2));
        }
    }

    @Test
    void anyDateOpensOnItsFirstDayAndOtherTextHoldsEvenInAGentleProfile() {
        archive.ok("init");
        archive.ok("profile", "copy", "events", "mild");
        archive.edit("rml/mild.ttl", "a bk:Profile ;", "a bk:Profile ; bk:gentle true ;");

        archive.ingest(
                "e",
                "mild",
                table(
                        "1,民國120年5月6日",
                        "2,2031-07",
                        "3,204X",
                        "4,2030",
                        "5,-",
                        "6,另議",
                        "7,2031-13-01",
                        "8,../2035",
                        "9,9999-12-31"));

        assertThat(Stream.of("1", "2", "3", "9")
                        .map(id -> latest("e", id).waitsUntil().orElseThrow().toString()))
                .containsExactly("2031-05-06", "2031-07-01", "2040-01-01", "9999-12-31");
        assertThat(counts("e")).isEqualTo(new Counts(2, 3, 0, 4, 0));
        assertThat(archive.run("validate").out()).contains("open-from \"另議\" does not say on which day");
        assertThat(archive.run("show", "e/6").status()).isEqualTo(2);
    }

    @Test
    void itSurvivesARemapAMergeAnUndoAndAnExport() throws IOException {
        events("1,");
        events("1,2030-03-01");
        assertThat(events("1,2030-03-01").out()).contains("No change");
        archive.ingest("e", "events", "id,title\n1,改過\n", "--merge");
        archive.ok("undo", "3");
        archive.edit("baoku.toml", "Baoku archive", "新名字");
        archive.ok("remap");
        assertThat(latest("e", "1").waitsUntil()).contains(LocalDate.of(2030, 3, 1));

        archive.ok("export", "--format", "csv", "--out", folder.resolve("out").toString());
        assertThat(Files.readString(folder.resolve("out/e.csv"))).contains("公開日期", "2030-03-01");

        events("1,");
        archive.ok("undo", String.valueOf(latest("e", "1").change()));
        assertThat(counts("e")).isEqualTo(new Counts(0, 0, 0, 1, 0));

        clock.set(THE_DAY);
        assertThat(archive.ok("remap")).contains("1 added");
        assertThat(archive.show("e/1", "nt")).doesNotContain("2030-03-01");
    }

    @Test
    void aVersionThatIsHeldForAFaultClosesThePublishedOneAndDoesNotOpenByItself() {
        events("1,");

        archive.ingest("e", "events", "id,date,title,open-from\n1,1960-13-01,題,2030-03-01\n");
        clock.set(THE_DAY);
        archive.run("remap");

        assertThat(counts("e")).isEqualTo(new Counts(0, 1, 0, 0, 0));
    }

    @Test
    void aTableWithNoOptionsHasItAndTheNextCommandOpensItAsAChangeOfItsOwn() {
        Path table = archive.write("minutes.csv", "編號,題名,公開日期\n1,甲會議,2030-03-01\n2,乙會議,2020-01-01\n3,丙會議,2035-01-01\n");
        assertThat(archive.ok("ingest", table.toString())).contains("1 added", "0 held", "2 waiting");
        assertThat(archive.show("minutes/2", "nt")).doesNotContain("2020");
        assertThat(archive.refused("show", "minutes/1")).contains("closed until 2030-03-01");
        clock.set(THE_DAY);

        var next = archive.run("withdraw", "minutes/2");

        assertThat(next.err()).contains("Change 3: 1 record reached its open-from");
        assertThat(archive.select("SELECT ?title { ?record <http://purl.org/dc/elements/1.1/title> ?title }"))
                .containsExactly("甲會議");
    }

    @Test
    void theDayBeginsInTheArchivesZone() {
        events("1,2030-03-01");
        archive.edit("baoku.toml", "Asia/Taipei", "America/New_York");
        clock.set("2030-03-01T04:59:59Z");
        archive.ok("remap");
        assertThat(latest("e", "1").staffStatus()).isEqualTo(StaffStatus.WAITING);

        clock.set("2030-03-01T05:00:00Z");
        Optional<Summary> opened = read(open -> new Opening(open, Observer.NONE).run("a"));

        assertThat(opened).map(Summary::added).contains(1L);
        Instant datestamp = read(open -> open.ledger()
                .published()
                .after(0)
                .findFirst()
                .orElseThrow()
                .header()
                .datestamp());
        assertThat(datestamp).isEqualTo(clock.instant());
    }

    @Test
    void everyProfileHasItUnlessTheHeadingIsPublishedAsSomethingElse() {
        archive.ingest("e", "events", "id,title,公開日期\n1,題,2035\n", "--column", "date=公開日期");
        archive.ok("profile", "copy", "events", "films");
        archive.edit("rml/films.ttl", "bk:name \"date\" ;", "bk:name \"date\" ; bk:alias \"公開日期\" ;");
        archive.ingest("f", "films", "id,title,公開日期,open-from\n1,題,2035,\n2,題,2035,2036\n");

        assertThat(counts("e")).isEqualTo(new Counts(1, 0, 0, 0, 0));
        assertThat(counts("f")).isEqualTo(new Counts(1, 0, 0, 1, 0));
        try (var open = archive.open()) {
            assertThat(open.profiles().names())
                    .allMatch(name ->
                            open.profiles().get(name).column("open-from").isPresent());
        }
        assertThat(List.of("Open From", "OPEN_FROM", " 公開日期 ")).allMatch(OpenFrom::isHeading);
        assertThat(List.of("日期", "from")).noneMatch(OpenFrom::isHeading);
    }

    @Test
    void anArchiveOfFormatOneIsToldWhatItsHeadingNowDoesAndCanSwitchItOff() {
        archive.ok("restore", "src/test/archives/format-1/with-open-from.zip");
        assertThat(counts("e").published()).isEqualTo(3);

        var remap = archive.run("remap");

        assertThat(remap.out()).contains("1 withdrawn", "1 held", "1 waiting");
        assertThat(remap.err())
                .contains("open-from \"另議\"", "1 record has an open-from (公開日期) that is yet to come", "open-from = []");
        assertThat(counts("e")).isEqualTo(new Counts(2, 1, 0, 1, 0));

        archive.write("baoku.toml", archive.read("baoku.toml") + "\n[collections.e.columns]\nopen-from = []\n");
        archive.ok("remap");
        assertThat(counts("e")).isEqualTo(new Counts(3, 0, 0, 0, 0));
    }

    private static void assertNowhere(TestServer server, String id, int status) {
        for (String path : List.of(
                "/id/n/%s", "/records/n/%s", "/records/n/%s?format=dac", "/catalog/n/%s", "/iiif/n/%s/manifest")) {
            var response = server.get(path.formatted(id));
            assertThat(response.statusCode()).as(path).isEqualTo(status);
            assertThat(response.body()).as(path).doesNotContain(SECRET);
        }
        for (String size : List.of("", "?size=thumb", "?size=web")) {
            assertThat(server.get("/files/n/" + id + "/p.jpg" + size).statusCode())
                    .isIn(404, 410);
        }
        for (String path : List.of(
                "/",
                "/search",
                "/search?q=1990",
                "/api/search?q=1990",
                "/collections/n",
                "/feeds/latest",
                "/feeds/today",
                "/feeds/search?q=1990",
                "/sitemap.xml",
                "/.well-known/void",
                "/sparql?query=" + Client.encode("SELECT * { GRAPH ?g { ?s ?p ?o } }"))) {
            assertThat(server.body(path)).as(path).doesNotContain(SECRET, "/n/" + id);
        }
        for (String prefix : List.of("oai_dc", "dac", "nitf")) {
            assertThat(server.body("/oai?verb=ListRecords&metadataPrefix=" + prefix))
                    .doesNotContain(SECRET);
        }
    }

    private static List<String> harvest(TestServer server, String more) {
        return Harvest.of(server, "ListIdentifiers", "metadataPrefix=oai_dc" + more)
                .ids();
    }

    /** Each row is an id and its 公開日期. */
    private TestArchive.Run events(String... rows) {
        var run = archive.ingest("e", "events", table(rows));
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private static String table(String... rows) {
        return "id,公開日期,date,title\n" + String.join(",1960,題\n", rows) + ",1960,題\n";
    }

    private static Row without(Row row, String heading) {
        List<Cell> cells = row.cells().stream()
                .filter(cell -> !cell.heading().equals(heading))
                .toList();
        return new Row(row.number(), cells);
    }

    private Version latest(String collection, String id) {
        return read(open -> open.ledger()
                .history()
                .versionsOf(new RecordKey(collection, id))
                .getFirst());
    }

    private Counts counts(String collection) {
        return read(open -> open.ledger().holdings().counts(collection));
    }

    private <T> T read(Function<Archive, T> reader) {
        try (var open = archive.open()) {
            return reader.apply(open);
        }
    }
}
