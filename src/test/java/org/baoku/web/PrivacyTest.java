package org.baoku.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.http.HandlerType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.baoku.export.ExportRequest;
import org.baoku.format.Format;
import org.baoku.profile.Access;
import org.baoku.profile.Column;
import org.baoku.profile.OpenFrom;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plants a marker in every closed column and file of every profile, and looks for it wherever the public can. */
class PrivacyTest {
    private static final String MARKER = "zqmarker";
    private static final Pattern LINK = Pattern.compile("(?:href|src)=\"(/[^\"#]*)");

    private static final List<String> RECORDS = new ArrayList<>();
    private static final List<String> CLOSED_FILES = new ArrayList<>();
    private static TestArchive archive;
    private static TestServer server;
    private static int planted;

    @BeforeAll
    static void plant(@TempDir Path folder) throws IOException {
        archive = new TestArchive(folder.resolve("archive"));
        archive.ok("init");
        Path scans = Files.createDirectory(folder.resolve("scans"));
        Files.copy(Path.of("examples/files/WC1966_0002.jpg"), scans.resolve(MARKER + ".jpg"));
        Files.writeString(scans.resolve(MARKER + ".jpg"), MARKER, StandardOpenOption.APPEND);
        Files.writeString(scans.resolve(MARKER + ".txt"), MARKER);
        Files.copy(Path.of("examples/files/WC1966_0002.jpg"), scans.resolve("1.jpg"));
        Files.writeString(scans.resolve("1.txt"), "公開");
        try (var open = archive.open()) {
            for (String name : open.profiles().names()) {
                var profile = open.profiles().get(name);
                Map<String, String> row = row(profile.columns(), profile.idColumn());
                String table = String.join(",", row.keySet()) + "\n" + String.join(",", row.values()) + "\n";
                assertThat(archive.ingest(name, name, table, "--files", scans.toString())
                                .out())
                        .as(name)
                        .contains("1 added");
                RECORDS.add(name + "/1");
                if (row.containsValue(MARKER + ".jpg")) {
                    CLOSED_FILES.add("/files/" + name + "/1/" + MARKER + ".jpg");
                }
            }
        }
        archive.ingest(
                "news",
                "news",
                "autoid,hotline,paperid,pagename,rights,date\n1,%1$s,p,s,r,1990-13-01\n2,%1$s,p,s,r,1990-13-01\n"
                        .formatted(MARKER));
        String register =
                "登錄號,品名,類別,緯度,經度,檔名,聯絡電話,購入價格,捐贈者,x\n1,公開,公開,23.5,121.2,1.jpg,%1$s,%1$s,%1$s,%1$s@example.org\n";
        String file = new TestArchive(folder)
                .write("register.csv", register.formatted(MARKER))
                .toString();
        assertThat(archive.ok(
                        "ingest",
                        file,
                        "--files",
                        scans.toString(),
                        "--default",
                        "subject=s",
                        "--default",
                        "format=f",
                        "--default",
                        "rights=r",
                        "--default",
                        "language=zh"))
                .contains("1 added", "a profile made from the table");
        RECORDS.add("register/1");
        archive.write(
                "baoku.toml",
                archive.read("baoku.toml").replace("\nprofile = ", "\nrights-statement = \"InC\"\nprofile = "));
        archive.run("remap");
        archive.write("baoku.toml", "suggestions = true\n" + archive.read("baoku.toml"));
        server = archive.serve();
    }

    /** Each closed cell has the marker with a character that XML forbids, so that a finding tells of it too. */
    private static Map<String, String> row(List<Column> columns, Column id) {
        var row = new LinkedHashMap<String, String>();
        for (Column column : columns) {
            if (OpenFrom.is(column)) {
                row.put(column.name(), "1990-01-01");
            } else if (!(column.access() instanceof Access.Public)) {
                row.put(column.name(), column.isFile() ? MARKER + ".jpg" : MARKER + "\b");
                planted++;
            } else if (column.kind() instanceof Column.Kind.Date date) {
                row.put(column.name(), date.monthColumn() == null ? "1990-01-01" : "1990");
            } else if (!column.fields().isEmpty() && !column.fields().getFirst().endsWith("isReplacedBy")) {
                row.put(column.name(), column.equals(id) ? (id.isFile() ? "1.jpg" : "1") : "公開");
            }
        }
        for (Column column : columns) {
            if (column.access() instanceof Access.ClosedIf(var gate, var value)) {
                row.put(gate, value);
            }
        }
        row.put("a heading that no profile knows", MARKER);
        return row;
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void staffStillHaveIt() {
        assertThat(planted).isGreaterThan(25);
        assertThat(CLOSED_FILES).hasSize(5);
        assertThat(archive.run("validate").out()).contains(MARKER);
        assertThat(archive.folder().resolve("files/originals")).isNotEmptyDirectory();
    }

    @Test
    void noRouteHasIt() throws ReflectiveOperationException {
        var toVisit = new ArrayDeque<>(List.of(
                "/",
                "/search",
                "/search?view=pictures",
                "/search/advanced",
                "/api/search",
                "/people",
                "/chronicle",
                "/ns/typedDate",
                "/reconcile",
                "/reconcile?queries=" + Client.encode("{\"q\": {\"query\": \"公開\", \"limit\": 25}}"),
                "/reconcile/suggest/entity?prefix=" + MARKER.substring(0, 4),
                "/chart",
                "/chart?format=csv",
                "/map",
                "/api/map",
                "/map/land/0/0/0",
                "/chart?q=" + Client.encode("公開"),
                "/calendar/newspaper",
                "/calendar/issues",
                "/iiif/register/1/image/1.jpg/1",
                "/iiif/register/1/image/1.jpg/1/info.json",
                "/iiif/register/1/image/1.jpg/1/full/max/0/default.jpg",
                "/reconcile/suggest/type",
                "/reconcile/suggest/property",
                "/reconcile/view?id=id/register/1",
                "/id/register/1",
                "/paths",
                "/paths/x",
                "/about",
                "/fields/register/" + Client.encode("類別"),
                "/robots.txt",
                "/sitemap-1.xml",
                "/sitemaps/1.xml",
                "/logo",
                "/colour.css",
                "/assets/site.css",
                "/health",
                "/metrics",
                "/favicon.ico",
                "/sitemap.xml",
                "/ns",
                "/shapes/register",
                "/collections/register",
                "/.well-known/void",
                "/feeds/latest",
                "/feeds/latest?format=rss1",
                "/feeds/today?date=01-01",
                "/feeds/search?q=" + Client.encode("公開"),
                "/oai?verb=ListSets",
                "/records/news/2"));
        List.of("csv", "ris", "bibtex", "csl").forEach(format -> toVisit.add("/search?format=" + format));
        List.of("oai_dc", "dac", "nitf", "edm")
                .forEach(prefix -> toVisit.add("/oai?verb=ListRecords&metadataPrefix=" + prefix));
        for (String record : RECORDS) {
            toVisit.addAll(List.of("/records/" + record, "/iiif/" + record + "/manifest"));
            List.of("search?q=" + Client.encode("公開"), "text/1.xml", "text/1.txt")
                    .forEach(end -> toVisit.add("/iiif/" + record + "/" + end));
            toVisit.addAll(List.of("/suggest/" + record, "/suggest/" + record + "?page=1"));
            toVisit.add("/reconcile/preview?id=id/" + record);
            Format.ids().forEach(format -> toVisit.add("/records/" + record + "?format=" + format));
        }
        var seen = new HashSet<String>();
        for (String path = toVisit.poll(); path != null; path = toVisit.poll()) {
            if (seen.add(path)) {
                String body = server.get(path, "Accept", "text/html, */*;q=0.1").body();
                assertThat(body).as(path).doesNotContain(MARKER);
                LINK.matcher(body)
                        .results()
                        .map(link -> link.group(1))
                        .filter(link -> !link.contains("?"))
                        .forEach(toVisit::add);
            }
        }
        assertThat(seen).hasSizeGreaterThan(150);
        assertThat(server.routes().stream()
                        .filter(route -> route.endpoint.method.equals(HandlerType.GET)
                                && !route.endpoint.path.startsWith("/admin"))
                        .filter(route -> seen.stream().noneMatch(path -> route.matches(path.split("\\?", -1)[0])))
                        .map(route -> route.endpoint.path))
                .as("public routes that this test must visit too")
                .isEmpty();
        assertThat(server.body("/iiif/register/1/text/1.txt")).contains("公開");
        assertThat(server.body("/iiif/register/1/search?q=" + MARKER.substring(0, 4) + "*"))
                .doesNotContain(MARKER);
        CLOSED_FILES.forEach(file -> List.of("", "?size=thumb", "?size=web")
                .forEach(
                        size -> assertThat(server.get(file + size).statusCode()).isEqualTo(404)));
        for (String file : CLOSED_FILES) {
            String service = file.replaceFirst("/files/(.*)/", "/iiif/$1/image/") + "/1";
            List.of("", "/info.json", "/full/max/0/default.jpg")
                    .forEach(end ->
                            assertThat(server.get(service + end).statusCode()).isEqualTo(404));
        }
    }

    @Test
    void neitherSearchNorSparqlHasIt() throws IOException {
        assertThat(server.body("/api/search?q=" + MARKER)).containsPattern("\"total\": ?0");
        assertThat(server.body("/api/search?q=" + Client.encode("公開")))
                .containsPattern("\"total\": ?" + RECORDS.size());
        assertThat(server.select("SELECT * { GRAPH ?g { ?s ?p ?o } }"))
                .hasSizeGreaterThan(100)
                .noneMatch(row -> row.contains(MARKER));
        assertNoFileHasIt(archive.folder().resolve("derived"));
    }

    @Test
    void noExportButTheStaffsHasIt(@TempDir Path out) throws IOException {
        ExportRequest.FORMATS.stream()
                .filter(format -> !format.equals("csv") && !format.equals("edm"))
                .forEach(format -> archive.ok(
                        "export",
                        "--format",
                        format,
                        "--out",
                        out.resolve(format).toString()));

        assertThat(archive.run(
                                "export",
                                "--format",
                                "edm",
                                "--out",
                                out.resolve("edm").toString())
                        .out()
                        .lines())
                .filteredOn(line -> line.contains("not in EDM"))
                .as("only the record of a picture that was not supplied")
                .singleElement()
                .matches(line -> line.startsWith("pictures: 1 "));
        assertNoFileHasIt(out);
    }

    private static void assertNoFileHasIt(Path folder) throws IOException {
        try (var paths = Files.walk(folder)) {
            // Reading a lock file would free this process's lock on it.
            List<Path> files = paths.filter(Files::isRegularFile)
                    .filter(file -> !file.toString().endsWith("lock"))
                    .toList();
            assertThat(files).isNotEmpty();
            for (Path file : files) {
                assertThat((file + Files.readString(file, ISO_8859_1)).contains(MARKER))
                        .as("%s", file)
                        .isFalse();
            }
        }
    }
}
