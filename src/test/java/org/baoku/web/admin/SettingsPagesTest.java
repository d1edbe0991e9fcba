package org.baoku.web.admin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import org.baoku.accounts.Role;
import org.baoku.ledger.ChangeNote;
import org.baoku.testing.Client;
import org.baoku.testing.Eventually;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The settings, and the way from them to a delivery. Everything in the archive is fictional. */
class SettingsPagesTest {
    private static final String SETTINGS = """
            # 館長的備註
            name = "虛構文史館" # 全名

            [collections.lights]
            profile = "lights"

            [collections.letters]
            profile = "letters"
            """;

    private static TestArchive archive;
    private static TestServer server;
    private static Staff admin;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        archive = new TestArchive(folder);
        archive.ok("init");
        archive.ok("profile", "copy", "dc", "lights");
        archive.edit("rml/lights.ttl", "bk:unionCatalog true ;", "bk:unionCatalog true ; bk:gentle true ;");
        archive.write("baoku.toml", SETTINGS);
        archive.ingest("lights", "lights", "identifier,title,subject,publisher,format\n1,甲,燈塔,社,照片\n2,乙,燈塔,社,照片\n");
        server = archive.serve();
        admin = Staff.as(server, "admin", Role.ADMIN);
    }

    @BeforeEach
    void startAgain() throws InterruptedException {
        archive.write("baoku.toml", SETTINGS);
        server.archive().refresh();
        awaitRemap();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theLookChangesTheSiteAndNoRecord() throws IOException {
        long change = server.archive().ledger().history().lastChange();
        assertThat(server.get("/about").statusCode()).isEqualTo(404);
        assertThat(server.body("/")).doesNotContain("/about");

        var saved = archiveForm()
                .set("colour", "#ffff00")
                .set(
                        "about",
                        "<script>alert(1)</script>\r\n\r\n見https://example.org/a。[壞](javascript:alert(1))[好](https://example.org/b)")
                .file("logo-file", "logo.html", pictureWithScript())
                .send();
        admin.follow(collectionForm().set("description", "虛構的燈塔").send());

        assertThat(Client.header(saved, "Location")).startsWith("/admin/settings");
        assertThat(server.archive().drift().behind()).isEmpty();
        assertThat(server.archive().ledger().history().lastChange()).isEqualTo(change);
        assertThat(archive.read("baoku.toml")).contains("# 館長的備註", "# 全名").doesNotContain("base-url");
        Document about = Jsoup.parse(server.body("/about"));
        assertThat(about.select("script")).isEmpty();
        assertThat(about.select("main .prose p").eachText()).hasSize(2).startsWith("<script>alert(1)</script>");
        assertThat(about.select("main a").eachAttr("href"))
                .containsExactly("https://example.org/a", "https://example.org/b");
        assertThat(about.select("header a[href=/about], header img[src=/logo], link[href=/colour.css]"))
                .hasSize(3);
        assertThat(server.body("/colour.css")).contains("--brand: #ffff00");
        var logo = server.getBytes("/logo");
        assertThat(Client.header(logo, "Content-Type")).isEqualTo("image/png");
        assertThat(new String(logo.body(), ISO_8859_1)).doesNotContain("script");
        BufferedImage drawn = ImageIO.read(new ByteArrayInputStream(logo.body()));
        assertThat(List.of(drawn.getWidth(), drawn.getHeight(), drawn.getRGB(0, 0) >>> 24))
                .containsExactly(400, 200, 0);
    }

    @Test
    void aMistakeShowsBesideItsBoxAndKeepsWhatWasTyped() throws IOException {
        PageForm form = archiveForm()
                .set("about", "簡介")
                .set("name", " ")
                .set("base-url", "example.org")
                .set("admin-email", "nobody")
                .file("logo-file", "logo.png", pictureWithScript());
        var answer = form.send();

        assertThat(invalid(answer)).containsExactly("name", "base-url", "admin-email");
        assertThat(archive.read("baoku.toml")).isEqualTo(SETTINGS);
        PageForm again = form.back(422, answer);
        assertThat(again.values("base-url")).containsExactly("example.org");
        admin.follow(again.set("no-logo")
                .set("name", "虛構文史館")
                .set("base-url", "http://localhost:8080")
                .set("admin-email", "a@example.org")
                .send());
        assertThat(server.get("/logo").statusCode()).isEqualTo(200);
        assertThat(server.body("/about")).contains("簡介");
        admin.follow(archiveForm().set("no-logo", "1").send());
        assertThat(server.get("/logo").statusCode()).isEqualTo(404);
        assertThat(archive.folder().resolve("site")).isEmptyDirectory();
        assertThat(invalid(collectionForm().set("catalog", "內容主題::新聞").send())).containsExactly("catalog");
    }

    @Test
    void onlyAPictureCanBeTheLogo() throws IOException {
        byte[] svg = "<svg xmlns='http://www.w3.org/2000/svg' onload='alert(1)'/>".getBytes(UTF_8);
        for (byte[] file : List.of(svg, new byte[0], Arrays.copyOf(pictureWithScript(), 40), new byte[6 << 20])) {
            assertThat(invalid(archiveForm().file("logo-file", "logo.png", file).send()))
                    .containsExactly("logo");
        }
        assertThat(invalid(archiveForm().set("logo", "ledger.db").send())).containsExactly("logo");
        assertThat(server.get("/logo").statusCode()).isEqualTo(404);
    }

    @Test
    void aPageThatHasStoodOpenUndoesNobodysChange() {
        PageForm stale = collectionForm();
        admin.follow(collectionForm().set("description", "先存的").send());

        admin.follow(stale.set("title", "後存的").send());

        var settings = server.archive().collection("lights").settings();
        assertThat(List.of(settings.title(), settings.description())).containsExactly("後存的", "先存的");
    }

    @Test
    void aDefaultThatIsSavedDuringAnImportSaysThatItWaits() throws InterruptedException {
        var ingest = server.archive().ledger().begin(new ChangeNote(ChangeNote.Kind.INGEST, "x.csv", "test"), () -> {});
        try (ingest) {
            assertThat(admin.follow(collectionForm().set("default:rights", "先").send()))
                    .contains("Your save is waiting");
            assertThat(admin.follow(collectionForm().set("default:rights", "後").send()))
                    .contains("Your save is waiting");
            assertThat(archive.read("baoku.toml")).isEqualTo(SETTINGS);
        }
        awaitRemap();

        assertThat(server.archive().collection("lights").intake().defaults()).containsEntry("rights", "後");
    }

    @Test
    void theListOfObstaclesLeadsToADeliveryThatIsReady() throws IOException, InterruptedException {
        Document page = Jsoup.parse(admin.page("/admin/delivery"));
        assertThat(page.select("#ready")).isEmpty();
        List<String> obstacles = page.select(".obstacles p").eachText();
        assertThat(obstacles).hasSize(6);
        for (String link : page.select(".obstacles a[href*=#]").eachAttr("href")) {
            String[] parts = link.split("#", 2);
            assertThat(Jsoup.parse(admin.page(parts[0])).getElementById(parts[1]))
                    .as(link)
                    .isNotNull();
        }
        assertThat(admin.page(page.select(".obstacles a[href*=find]").attr("href")))
                .contains("甲", "乙");
        assertThat(export("before").err()).contains(obstacles);
        assertThat(Client.header(zip(""), "Location")).startsWith("/admin/delivery");
        assertThat(zip("?anyway=1").statusCode()).isEqualTo(200);

        assertThat(Client.header(
                        archiveForm()
                                .set("base-url", "http://archive.example.org")
                                .send(),
                        "Location"))
                .startsWith("/admin/remap");
        admin.follow(collectionForm()
                .set("institution", "虛構文史館")
                .set("project", "虛構計畫")
                .set("catalog", "內容主題：檔案： 燈塔\r\n\r\n典藏機構與計畫:館:計畫")
                .set("default:rights", "虛構授權")
                .send());
        awaitRemap();

        assertThat(Jsoup.parse(admin.page("/admin/delivery")).select("#ready").text())
                .contains("2 records");
        assertThat(server.archive().settings().repositoryId()).isEqualTo("archive.example.org");
        assertThat(export("after").err()).doesNotContain("Warning");
        try (var zip = new ZipInputStream(new ByteArrayInputStream(zip("").body()))) {
            zip.getNextEntry();
            assertThat(new String(zip.readAllBytes(), UTF_8))
                    .contains("內容主題:檔案:燈塔", "虛構授權")
                    .doesNotContain("localhost");
        }
    }

    @Test
    void anEditedCodeListIsTheFormsDropDown() {
        assertThat(options("作者-來台原因")).contains("工作");
        String path = "/admin/settings/codes?list=" + Client.encode("urn:baoku:code:holder");
        PageForm stale = admin.form(path, "/admin/settings/codes");

        admin.follow(admin.form(path, "/admin/settings/codes")
                .set("values", "虛構\"館\" | A <hall>\r\n台灣立報社")
                .send());

        assertThat(options("典藏單位")).containsExactly("", "虛構\"館\"", "台灣立報社");
        var refused = stale.set("values", "別館").send();
        assertThat(invalid(refused)).containsExactly("values");
        assertThat(stale.back(422, refused).values("values")).containsExactly("別館");
        assertThat(admin.page("/admin/settings/codes")).contains("Holder", "2 values");
    }

    private static List<String> options(String column) {
        return Jsoup.parse(admin.page("/admin/record?collection=letters&id="))
                .select("select[name$=" + column + "] option")
                .eachAttr("value");
    }

    private static TestArchive.Run export(String name) {
        return archive.run(
                "export",
                "--format",
                "dac",
                "--out",
                archive.folder().resolve(name).toString());
    }

    private static HttpResponse<byte[]> zip(String query) {
        return server.getBytes(
                "/admin/downloads/catalogue" + query, "Cookie", admin.cookieHeader(), "Accept", "text/html,*/*");
    }

    private static void awaitRemap() throws InterruptedException {
        Eventually.holds(() -> assertThat(admin.page("/admin/remap")).contains("id=\"remapped\""));
    }

    private static List<String> invalid(HttpResponse<String> answer) {
        assertThat(answer.statusCode()).isEqualTo(422);
        return Jsoup.parse(answer.body()).select("[aria-invalid]").eachAttr("id");
    }

    private static PageForm archiveForm() {
        return admin.form("/admin/settings", "/admin/settings");
    }

    private static PageForm collectionForm() {
        return admin.form("/admin/settings/collection?collection=lights", "/admin/settings/collection");
    }

    private static byte[] pictureWithScript() throws IOException {
        var file = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(800, 400, BufferedImage.TYPE_INT_ARGB), "png", file);
        file.write("<script>alert(1)</script>".getBytes(UTF_8));
        return file.toByteArray();
    }
}
