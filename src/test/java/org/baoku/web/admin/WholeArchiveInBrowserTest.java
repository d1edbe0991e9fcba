package org.baoku.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.baoku.testing.Browser;
import org.baoku.testing.OpenedArchive;
import org.baoku.testing.TestArchive;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.support.ui.Select;

/** An archivist's first day, in Chinese and in a real browser, with no command but {@code open}. */
class WholeArchiveInBrowserTest {
    private static final String TABLE = """
            登錄號,品名,年代,類別,關鍵字,捐贈者
            W-001,虛構的木雕神轎,民國41年,民俗,信仰,陳虛構
            W-002,虛構的漁港全景,1958,照片,漁業,林假名
            W-003,虛構的地契,昭和7年,文書,土地,黃無此
            """;
    private static final String COLLECTION = "zhen-shi-guan-cang-pin";
    private static final String RECORD = "/records/" + COLLECTION + "/W-001";

    @TempDir
    Path folder;

    private Browser browser;

    @Test
    void fromAnEmptyFolderToADelivery() throws IOException, InterruptedException {
        try (var opened = new OpenedArchive(new TestArchive(folder.resolve("archive")), "--port", "0");
                var chromium = new Browser(opened, "zh-TW")) {
            browser = chromium;
            Path downloads = Files.createDirectory(folder.resolve("downloads"));
            browser.driver()
                    .executeCdpCommand(
                            "Browser.setDownloadBehavior",
                            Map.of("behavior", "allow", "downloadPath", downloads.toString()));

            claim(opened.link());
            importTheTable();
            assertThat(opened.body(RECORD)).contains("虛構的木雕神轎", "望潮鎮史館", "民俗").doesNotContain("陳虛構");

            editAll();
            assertThat(opened.body(RECORD)).contains("宗教文物");
            undo();
            assertThat(opened.body(RECORD)).contains("民俗").doesNotContain("宗教文物");

            browser.open("/admin/delivery");
            assertThat(look("#not-ready")).isNotEmpty();
            mendTheSettings();
            browser.open("/admin/delivery");
            assertThat(look("#ready")).contains("3");
            assertDelivered(download("#zip button", downloads));

            browser.open("/admin/backups");
            look("h1");
            assertRestores(download("form[action$='/backups/download'] button", downloads));
        }
    }

    private void claim(String link) {
        browser.open(link);
        look("h1");
        type("archive-name", "望潮鎮史館");
        type("name", "mei");
        type("password", "a fictional password");
        type("again", "a fictional password");
        press("main button.primary");
    }

    private void importTheTable() {
        look("#upload");
        browser.find("[name=table]")
                .sendKeys(new TestArchive(folder).write("鎮史館藏品.csv", TABLE).toString());
        press("#upload button.primary");
        assertThat(look("#preview")).contains("虛構的木雕神轎").doesNotContain("陳虛構");
        press("#try");
        look("#confirm");
        press("#confirm");
        look("#site");
        press("#site");
        assertThat(look("main")).contains("鎮史館藏品", "虛構的地契");
    }

    private void editAll() {
        browser.open("/admin/find?collection=" + COLLECTION);
        assertThat(look("#total")).contains("3");
        new Select(browser.find("#change [name=target]")).selectByValue("類別");
        browser.find("#change [name=text]").sendKeys("宗教文物");
        press("#preview");
        look("#confirm");
        press("#confirm");
        look("#made");
    }

    private void undo() {
        press("#undo");
        look("#confirm");
        press("#confirm");
        look("#undone");
    }

    private void mendTheSettings() {
        browser.open("/admin/settings");
        look("h1");
        type("base-url", "https://archive.example.org");
        type("admin-email", "mei@example.org");
        press(".savebar button");
        look("#remapped");
        browser.open("/admin/settings/collection?collection=" + COLLECTION);
        look("h1");
        type("institution", "望潮鎮公所");
        type("project", "虛構的數位典藏計畫");
        type("catalog", "內容主題:器物:民俗\n典藏機構與計畫:望潮鎮公所:虛構的數位典藏計畫");
        type("default:format", "實物");
        type("default:rights", "望潮鎮公所");
        press(".savebar button");
        look("#remapped");
    }

    private static void assertDelivered(Path zip) throws IOException {
        try (var delivery = new ZipFile(zip.toFile(), UTF_8)) {
            var record = XmlText.of(delivery.getInputStream(delivery.getEntry(COLLECTION + "/1952/W-001.xml"))
                    .readAllBytes());
            assertThat(record.texts("Record")).contains("內容主題:器物:民俗");
            assertThat(record.text("Hyperlink")).isEqualTo("https://archive.example.org" + RECORD);
            assertThat(record.texts("Rights")).containsExactly("望潮鎮公所");
        }
        Files.delete(zip);
    }

    private void assertRestores(Path backup) {
        var copy = new TestArchive(folder.resolve("copy"));
        copy.ok("restore", backup.toString());
        assertThat(copy.show(COLLECTION + "/W-003", "dac")).contains("虛構的地契");
    }

    /** The text of an element, once it is there, on a page that is accessible and has no English sentence. */
    private String look(String selector) {
        String text = browser.find(selector).getText();
        String withoutCommands = browser.find("body").getText().replaceAll("baoku [a-z].*", "");
        assertThat(withoutCommands).doesNotContainPattern("[A-Za-z]{2,} [a-z]{2,} [a-z]{2,}");
        browser.assertClean();
        return text;
    }

    private void type(String name, String text) {
        var box = browser.find("main [name='" + name + "']");
        box.clear();
        box.sendKeys(text);
    }

    private void press(String selector) {
        browser.follow(browser.find(selector));
    }

    private Path download(String button, Path downloads) {
        browser.find(button).click();
        browser.await(() -> zipIn(downloads).isPresent());
        return zipIn(downloads).orElseThrow();
    }

    private static Optional<Path> zipIn(Path downloads) {
        return Stream.of(Objects.requireNonNull(downloads.toFile().listFiles()))
                .filter(file -> file.getName().endsWith(".zip"))
                .map(File::toPath)
                .findFirst();
    }
}
