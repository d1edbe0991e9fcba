package org.baoku.web.iiif.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.Client.header;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.baoku.disk.Disk;
import org.baoku.files.pixels.Bitmaps;
import org.baoku.files.pixels.PixelSize;
import org.baoku.testing.Eventually;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each pixel of the test's picture tells its own place: red grows to the right, and green downwards. */
class ImageApiTest {
    private static final int WIDTH = 3001;
    private static final int HEIGHT = 1100;
    private static final String NAME = "/image/%E7%9B%92%2F-a%20b.jpg/1";
    private static final String PAGE = "/iiif/open/a%2F1" + NAME;

    @TempDir
    static Path folder;

    private static TestArchive archive;
    private static TestServer server;

    @BeforeAll
    static void serve() throws IOException {
        var picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                picture.setRGB(x, y, new Color(x * 255 / WIDTH, y * 255 / HEIGHT, 128).getRGB());
            }
        }
        Path scans = Files.createDirectories(folder.resolve("scans/盒"));
        ImageIO.write(picture, "jpeg", scans.resolve("-a b.jpg").toFile());
        ImageIO.write(
                new BufferedImage(12_000, 20, Bitmaps.GREY),
                "png",
                scans.resolve("scroll.png").toFile());
        archive = new TestArchive(folder.resolve("archive"));
        String table =
                "identifier,title,subject,publisher,format,rights,file\na/1,虛構,虛構,虛構,虛構,虛構館,盒/-a b.jpg\n2,虛構,虛構,虛構,虛構,虛構館,盒/-a b.jpg;盒/scroll.png\n";
        for (String collection : List.of("open", "shut")) {
            archive.ingest(
                    collection, "dc", table, "--files", folder.resolve("scans").toString());
        }
        server = archive.serve();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void infoDescribesTheServiceAndItsBaseLeadsThere() throws IOException {
        var response = server.get(PAGE + "/info.json");
        JsonNode info = new ObjectMapper().readTree(response.body());
        String id = server.archive().settings().baseUrl() + PAGE;

        assertThat(header(response, "Content-Type"))
                .isEqualTo("application/ld+json;profile=\"http://iiif.io/api/image/3/context.json\"");
        assertThat(header(response, "Access-Control-Allow-Origin")).isEqualTo("*");
        assertThat(response.body())
                .startsWith("{\"@context\":\"http://iiif.io/api/image/3/context.json\",\"id\":\"" + id + "\"")
                .contains("\"type\":\"ImageService3\"", "\"profile\":\"level2\"", "\"width\":3001,\"height\":1100");
        assertThat(info.at("/tiles/0/scaleFactors")).hasToString("[1,2,4,8]");
        for (JsonNode size : info.get("sizes")) {
            assertThat(PixelSize.of(
                            image(PAGE + "/full/" + size.get("width") + "," + size.get("height") + "/0/default.jpg")))
                    .isEqualTo(new PixelSize(
                            size.get("width").asInt(), size.get("height").asInt()));
        }
        assertThat(header(server.get(PAGE + "/info.json", "Accept", "application/json"), "Content-Type"))
                .isEqualTo("application/json");
        assertThat(server.get(PAGE).statusCode()).isEqualTo(303);
        assertThat(header(server.get(PAGE), "Location")).isEqualTo(id + "/info.json");
    }

    @Test
    void everyTileShowsItsOwnPartOfThePage() throws IOException {
        for (int scale = 1; scale <= 8; scale *= 2) {
            for (int y = 0; y < HEIGHT; y += 512 * scale) {
                for (int x = 0; x < WIDTH; x += 512 * scale) {
                    int width = Math.min(512 * scale, WIDTH - x);
                    int height = Math.min(512 * scale, HEIGHT - y);
                    var size = new PixelSize(Math.ceilDiv(width, scale), Math.ceilDiv(height, scale));
                    var tile = image("%s/%s,%s,%s,%s/%s,%s/0/default.jpg"
                            .formatted(PAGE, x, y, width, height, size.width(), size.height()));
                    assertThat(PixelSize.of(tile)).isEqualTo(size);
                    assertShows(tile, new Rectangle(x, y, width, height));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            full/max                   |    0 |   0 | 3001 | 1100 | 3001 | 1100
            square/100,                |  950 |   0 | 1100 | 1100 |  100 |  100
            500,500,700,590/,400       |  500 | 500 |  700 |  590 |  475 |  400
            2900,1000,500,99999999999/max | 2900 | 1000 | 101 | 100 | 101 | 100
            pct:10,20.5,50,50/pct:90   |  300 | 226 | 1501 |  550 | 1351 |  495
            full/!1000,1000            |    0 |   0 | 3001 | 1100 | 1000 |  367
            0,0,100,50/!400,400        |    0 |   0 |  100 |   50 |  100 |   50
            full/90,700                |    0 |   0 | 3001 | 1100 |   90 |  700
            full/%5E300,               |    0 |   0 | 3001 | 1100 |  300 |  110
            """)
    void regionIsGivenAtItsSize(String asked, int x, int y, int width, int height, int across, int down)
            throws IOException {
        image(PAGE + "/0,0,512,512/max/0/default.jpg");
        var image = image(PAGE + "/" + asked + "/0/default.png");

        assertThat(PixelSize.of(image)).isEqualTo(new PixelSize(across, down));
        assertShows(image, new Rectangle(x, y, width, height));
    }

    @ParameterizedTest
    @CsvSource({
        "0,300,0,0",
        "90,110,0,255",
        "180,300,255,255",
        "270,110,255,0",
        "360,300,0,0",
        "!0,300,255,0",
        "!90,110,255,255"
    })
    void pictureIsMirroredAndThenTurned(String rotation, int width, int red, int green) throws IOException {
        var image = image(PAGE + "/full/300,/" + rotation + "/color.png");

        assertThat(image.getWidth()).isEqualTo(width);
        assertThat(distance(image.getRGB(0, 0), red, green)).isLessThan(8);
    }

    @Test
    void qualitiesAndCanonicalAddress() throws IOException {
        assertThat(image(PAGE + "/full/300,/0/gray.jpg").getRaster().getNumBands())
                .isOne();
        var bitonal = image(PAGE + "/full/300,/0/bitonal.png");
        assertThat(Arrays.stream(bitonal.getRGB(0, 0, 300, 110, null, 0, 300)).distinct())
                .containsExactlyInAnyOrder(Color.BLACK.getRGB(), Color.WHITE.getRGB());
        assertThat(image(PAGE + "/full/300,/0/bitonal.jpg").getWidth()).isEqualTo(300);
        assertThat(header(server.get(PAGE + "/pct:0,0,100,100/300,/90.0/gray.jpg"), "Link"))
                .contains(PAGE + "/full/300,110/90/gray.jpg>;rel=\"canonical\"", "level2.json>;rel=\"profile\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/0,0,0,10/max/0/default.jpg     | 400
            1/3001,0,10,10/max/0/default.jpg | 400
            1/-1,0,10,10/max/0/default.jpg   | 400
            1/full/full/0/default.jpg        | 400
            1/full/0,/0/default.jpg          | 400
            1/full/!,9/0/default.jpg         | 400
            1/full/3002,/0/default.jpg       | 400
            1/full/pct:100.001/0/default.jpg | 400
            1/full/pct:0.001/0/default.jpg   | 400
            1/full/99999999999,9/0/default.jpg | 400
            1/full/%5Epct:120/0/default.jpg  | 501
            1/full/%5Emax/0/default.jpg      | 501
            1/full/max/45/default.jpg        | 400
            1/full/max/0/sepia.jpg           | 400
            1/full/max/0/default.webp        | 400
            1/full/max/0/default             | 400
            1/full/max/default.jpg           | 400
            2/info.json                      | 404
            x/info.json                      | 404
            """)
    void badRequestIsRefused(String path, int status) {
        var response = server.get(PAGE.substring(0, PAGE.length() - 1) + path);

        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(header(response, "Access-Control-Allow-Origin")).isEqualTo("*");
    }

    @Test
    void sizePastTheStatedLimitIsRefusedAndMaxStopsAtIt() throws IOException {
        String scroll = "/iiif/open/2/image/%E7%9B%92%2Fscroll.png/1";

        assertThat(server.body(scroll + "/info.json"))
                .contains("\"maxWidth\":10000")
                .doesNotContain("{\"width\":12000");
        assertThat(server.get(scroll + "/full/10001,/0/default.jpg").statusCode())
                .isEqualTo(400);
        assertThat(image(scroll + "/full/max/0/default.jpg").getWidth()).isEqualTo(10_000);
    }

    @Test
    void tilesAreMadeAheadAndAgainWhenLostOrDamaged() throws IOException, InterruptedException {
        String tile = PAGE + "/0,0,512,512/512,512/0/default.jpg";
        byte[] first = server.getBytes(tile).body();
        Path pyramid;
        try (var files = Files.walk(archive.folder().resolve("derived/tiles"))) {
            pyramid = files.filter(file -> file.toString().contains("-1-3001-"))
                    .findAny()
                    .orElseThrow();
        }

        byte[] bytes = Files.readAllBytes(pyramid);
        bytes[1000] ^= 1;
        Files.write(pyramid, bytes);
        assertThat(IntStream.range(0, 4)
                        .parallel()
                        .mapToObj(i -> server.getBytes(tile).body()))
                .allSatisfy(again -> assertThat(again).isEqualTo(first));

        Disk.delete(archive.folder().resolve("derived/tiles"));
        server.body(PAGE + "/info.json");
        Eventually.holds(() -> assertThat(pyramid).exists());
    }

    @Test
    void closingOrWithdrawingTakesEffectAtOnceEvenForACacheThatHasTheTile() throws IOException {
        String page = "/iiif/shut/2" + NAME;
        String tile = page + "/2560,0,441,512/441,512/0/default.jpg";
        server.get(tile);
        var open = server.get(tile);
        String[] cached = {"If-None-Match", header(open, "ETag")};
        assertThat(header(open, "Cache-Control")).isEqualTo("no-cache");
        assertThat(server.get(tile, cached).statusCode()).isEqualTo(304);

        archive.edit("baoku.toml", "[collections.shut]", "[collections.shut]\noriginals = \"closed\"");
        server.archive().refresh();
        assertThat(server.get(tile, cached).statusCode()).isEqualTo(400);
        assertThat(server.body(page + "/info.json")).contains("\"width\":2400,\"height\":880");
        var whole = image(page + "/full/max/0/default.jpg");
        assertThat(whole.getWidth()).isEqualTo(2400);
        assertShows(whole, new Rectangle(WIDTH, HEIGHT));

        String small = page + "/0,0,512,512/max/0/default.jpg";
        String tag = header(server.get(small), "ETag");
        archive.ok("withdraw", "shut/2");
        assertThat(server.get(small, "If-None-Match", tag).statusCode()).isEqualTo(410);
        assertThat(server.get(page + "/info.json").statusCode()).isEqualTo(410);
    }

    private static BufferedImage image(String path) throws IOException {
        var response = server.getBytes(path);
        assertThat(response.statusCode()).as(path).isEqualTo(200);
        assertThat(header(response, "Content-Type")).isEqualTo(path.endsWith(".png") ? "image/png" : "image/jpeg");
        return ImageIO.read(new ByteArrayInputStream(response.body()));
    }

    /** Looks at every row, so that a seam between tiles would show. */
    private static void assertShows(BufferedImage image, Rectangle area) {
        int worst = 0;
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x : new int[] {0, image.getWidth() / 2, image.getWidth() - 1}) {
                double across = area.x + (x + 0.5) * area.width / image.getWidth();
                double down = area.y + (y + 0.5) * area.height / image.getHeight();
                worst = Math.max(
                        worst, distance(image.getRGB(x, y), (int) (across * 255 / WIDTH), (int) (down * 255 / HEIGHT)));
            }
        }
        assertThat(worst).as("%s", area).isLessThan(8);
    }

    private static int distance(int rgb, int red, int green) {
        return Math.max(Math.abs(new Color(rgb).getRed() - red), Math.abs(new Color(rgb).getGreen() - green));
    }
}
