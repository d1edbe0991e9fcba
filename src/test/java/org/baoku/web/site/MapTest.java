package org.baoku.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baoku.testing.Browser;
import org.baoku.testing.Client;
import org.baoku.testing.Shared;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@ExtendWith(Researched.class)
class MapTest {
    private static final String POLICY = "Content-Security-Policy";

    @TempDir
    static Path folder;

    private static TestArchive archive;
    private static TestServer small;

    /** Forty records on one spot, and each kind of bad coordinates. */
    @BeforeAll
    static void serve() {
        archive = new TestArchive(folder);
        String table = "編號,題名,緯度,經度\n"
                + IntStream.rangeClosed(1, 40)
                        .mapToObj(n -> "w" + n + (n == 40 ? ",虛構的<q-q>古井" : ",虛構的古井") + n + ",23.5,120.25\n")
                        .collect(Collectors.joining())
                + """
                far,虛構的南方,-33.9,-70.6
                zero,虛構的零,0,0
                swapped,虛構的顛倒,121.5,25.04
                metres,虛構的公尺,2770000,302000
                range,虛構的超出,95,200
                text,虛構的度分,25°02′N,不詳
                half,虛構的一半,23.5,
                none,虛構的無,,
                """;
        archive.ok("ingest", archive.write("wells.csv", table).toString());
        small = archive.serve();
    }

    @AfterAll
    static void stop() {
        small.close();
    }

    @Test
    void eachClusterOfMonumentsHoldsTheRowsInItsBox(Client site) throws IOException {
        List<double[]> rows;
        try (var csv = CsvReader.builder().ofNamedCsvRecord(Shared.file("data/boch-monuments.csv"))) {
            rows = csv.stream()
                    .map(row -> new double[] {
                        Double.parseDouble(row.getField("longitude")), Double.parseDouble(row.getField("latitude"))
                    })
                    .toList();
        }
        JsonNode map = Html.json(site.body("/api/map?zoom=8"));

        assertThat(map.findValues("count").stream().mapToInt(JsonNode::asInt).sum())
                .isEqualTo(rows.size());
        assertThat(map.get("features")).hasSizeGreaterThan(20).allSatisfy(cluster -> {
            int count = cluster.at("/properties/count").asInt();
            JsonNode box = cluster.get("bbox");
            assertThat(rows)
                    .filteredOn(row -> IntStream.of(0, 1)
                            .allMatch(i -> row[i] > box.get(i).asDouble() - 6e-7
                                    && row[i] < box.get(i + 2).asDouble() + 6e-7))
                    .hasSize(count);
            assertThat(total(site, "area=" + cluster.at("/properties/area").asText()))
                    .isEqualTo(count);
        });
    }

    @Test
    void anySearchHasItsMap(Client site) {
        String temples = "collection=boch-monuments&q=" + Client.encode("天后宮");

        assertThat(Html.of(site, "/search?" + temples).links()).contains("/map?" + temples);
        assertThat(Html.json(site.body("/api/map?" + temples)).get("total").asLong())
                .isBetween(5L, 50L)
                .isEqualTo(total(site, temples));
        assertThat(Html.of(site, "/search?collection=president").main().links())
                .noneMatch(link -> link.startsWith("/map"));
        assertThat(site.body("/map?collection=president&lang=en")).contains("No records with coordinates");
    }

    @Test
    void theMenuHasTheMapOnlyWhereThereIsSomethingOnIt(@TempDir Path empty) {
        assertThat(page(small, "/").select("header nav a[href=/map]")).hasSize(1);
        new TestArchive(empty).ingestNews(TestArchive.news("1", "1969-08-25", "虛構"));
        try (var server = new TestArchive(empty).serve()) {
            assertThat(Html.of(server, "/").links()).doesNotContain("/map");
        }
    }

    @Test
    void withoutScriptsEachMarkerLeadsCloserAndAtLastToRecords(Client site) {
        String path = "/map";
        int records = 1054;
        for (int steps = 0; path.startsWith("/map"); steps++) {
            Document map = page(site, path);
            assertThat(steps).isLessThan(10);
            assertThat(map.select(".marker title").eachText().stream()
                            .mapToInt(MapTest::number)
                            .sum())
                    .isEqualTo(records);
            assertThat(map.select(".cards li")).hasSize(Math.min(records, 12));
            var largest = map.select("a.marker").stream()
                    .max(Comparator.comparingInt(
                            marker -> number(marker.select("title").text())))
                    .orElseThrow();
            records = number(largest.select("title").text());
            path = largest.attr("href");
        }
        assertThat(Html.of(site, path).total()).isEqualTo(records);
    }

    @Test
    void theLandIsWhereItIs() {
        // Tiles of zoom 9 in the mountains of Taiwan, and in the sea to its east.
        assertThat(small.body("/map/land/9/428/221")).contains(" d=\"M");
        assertThat(small.body("/map/land/9/436/226")).doesNotContainPattern(" d=\"M[^\"]{60}");
        assertThat(small.get("/map/land/2/4/0").statusCode()).isEqualTo(404);
    }

    @Test
    void badCoordinatesAreListedWithTheirFaultsAndNotPlaced() {
        Document map = page(small, "/map?lang=en");

        assertThat(Html.json(small.body("/api/map")).findValuesAsText("area"))
                .containsExactly("120.25,23.5,120.25,23.5", "-70.6,-33.9,-70.6,-33.9");
        assertThat(map.select(".unplaced li").eachText())
                .satisfiesExactlyInAnyOrder(
                        text -> assertThat(text).contains("零", "exact 0"),
                        text -> assertThat(text).contains("顛倒", "latitude 121.5", "swapped"),
                        text -> assertThat(text).contains("公尺", "TWD97"),
                        text -> assertThat(text).contains("超出", "-90 to 90"),
                        text -> assertThat(text).contains("度分", "not decimal"),
                        text -> assertThat(text).contains("一半", "missing"));
        assertThat(total(small, "area=unplaced")).isEqualTo(6);
        assertThat(Html.of(small, "/records/wells/zero").source()).doesNotContain("/map?", "GeoCoordinates");
    }

    @Test
    void aRecordLeadsToWhatIsNearIt() {
        assertThat(Html.of(small, "/records/wells/far").links()).contains("/map?at=-33.9,-70.6");
        assertThat(Html.of(small, "/map?at=-33.9,-70.6").records()).containsExactly("/records/wells/far");
    }

    @Test
    void whatIsNoPlaceIsRefused() {
        assertThat(List.of(
                        "/map?at=121,25",
                        "/map?at=1",
                        "/map?area=1,2,3",
                        "/search?area=5,0,4,1",
                        "/api/map?bbox=0,0,1,91",
                        "/api/map?zoom=20",
                        "/api/map?zom=2"))
                .allSatisfy(path ->
                        assertThat(small.get(path).statusCode()).as(path).isEqualTo(400));
        assertThat(Html.json(small.body("/api/map?zoom=19&bbox=-180,-90,180,90"))
                        .get("zoom")
                        .asInt())
                .isBetween(3, 4);
    }

    @Test
    void noOtherHostIsAskedUntilOneIsChosenAndThenOnlyByTheMap() throws IOException {
        var asked = new CopyOnWriteArrayList<String>();
        var tiles = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        byte[] tile = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1 1'/>".getBytes(UTF_8);
        tiles.createContext("/", exchange -> {
            try (exchange) {
                asked.add(exchange.getRequestURI().getPath());
                exchange.getResponseHeaders().add("Content-Type", "image/svg+xml");
                exchange.sendResponseHeaders(200, tile.length);
                exchange.getResponseBody().write(tile);
            }
        });
        tiles.start();
        String origin = "http://127.0.0.1:" + tiles.getAddress().getPort();
        String usual = Client.header(small.get("/"), POLICY);
        try (var browser = new Browser(small, "en")) {
            browser.open("/map");
            browser.find(".cluster[title='40 records']").sendKeys(Keys.ENTER);
            assertThat(browser.find(".leaflet-popup li a").getDomProperty("textContent"))
                    .startsWith("虛構的<q-q>古井");
            browser.await(() -> "1".equals(browser.find(".leaflet-popup").getCssValue("opacity")));
            browser.find(".leaflet-tile-loaded");
            browser.assertClean();
            assertThat(browser.driver()
                            .executeScript("return [...new Set(performance.getEntriesByType('resource')"
                                    + ".map(entry => new URL(entry.name).origin))].join()"))
                    .isEqualTo(small.url(""));
            assertThat(Client.header(small.get("/map"), POLICY)).isEqualTo(usual);
            assertThat(Html.of(small, browser.find(".leaflet-popup ul + a").getDomAttribute("href"))
                            .total())
                    .isEqualTo(40);

            archive.write(
                    "baoku.toml",
                    "map-tiles = \"%s/t/{z}/{x}/{y}.png\"\nmap-attribution = \"<i>虛構</i>\"\n".formatted(origin)
                            + archive.read("baoku.toml"));
            small.awaitPublished();
            browser.open("/map?at=23.5,120.25");
            browser.await(() -> asked.contains("/t/16/54658/28364.png"));
            assertThat(browser.find(".leaflet-control-attribution").getText()).isEqualTo("<i>虛構</i>");
            browser.assertClean();
        } finally {
            tiles.stop(0);
        }
        assertThat(Client.header(small.get("/map"), POLICY))
                .isEqualTo(usual.replace("img-src ", "img-src " + origin + " "));
        assertThat(Client.header(small.get("/search"), POLICY)).isEqualTo(usual);
    }

    private static int number(String text) {
        return Integer.parseInt(text.replaceAll("\\D", ""));
    }

    private static long total(Client site, String query) {
        return Html.json(site.body("/api/search?size=1&" + query)).get("total").asLong();
    }

    private static Document page(Client site, String path) {
        return Jsoup.parse(site.body(path));
    }
}
