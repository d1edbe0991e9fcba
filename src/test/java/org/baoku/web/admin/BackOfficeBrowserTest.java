package org.baoku.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.baoku.testing.Browser;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.support.ui.Select;

/** An archivist's day, in a real browser and in Chinese. */
class BackOfficeBrowserTest {
    /** 碁 and 恒 are in CP950, and not in plain Big5. */
    private static final String TABLE = """
            編號,見報日期,頭條,報別,版名,記者,內文
            X1,58.8.25,虛構碁王來訪,虛構日報,體育,林虛構,這是虛構的內文。
            X2,58.13.2,恒星盃虛構決賽,虛構日報,體育,林虛構,日期打錯了的虛構報導。
            """;

    @Test
    void anArchivistImportsMendsAddsAndUndoes(@TempDir Path folder, @TempDir Path desktop) throws IOException {
        Path table = Files.writeString(desktop.resolve("old.csv"), TABLE, Charset.forName("x-windows-950"));
        var archive = new TestArchive(folder);
        archive.ok("init");
        archive.runWithInput(Staff.PASSWORD, "user", "add", "mei", "--role", "admin");
        try (var server = archive.serve();
                var browser = new Browser(server, "zh-TW")) {
            browser.open("/admin/import");
            type(browser, "name", "mei");
            type(browser, "password", Staff.PASSWORD);
            press(browser, "main .primary");

            importTable(browser, table);
            mendTheHeldRecord(browser);
            add(browser, "名人錄", Map.of("f:name", "虛構碁聖", "f:other-names", "阿碁"));
            add(browser, "大事記", Map.of("f:title", "虛構棋院落成", "f:date", "1970-03-01", "f:people", "虛構碁聖"));

            assertThat(text(browser, "/search?q=" + Client.encode("恒星盃"))).contains("恒星盃虛構決賽");
            assertThat(text(browser, "/people")).contains("虛構碁聖");
            assertThat(text(browser, "/chronicle")).contains("虛構棋院落成");

            undoTheImport(browser);
            assertThat(text(browser, "/search?q=" + Client.encode("虛構")))
                    .contains("虛構棋院落成")
                    .doesNotContain("恒星盃", "碁王");
            assertThat(server.get("/id/old/X1").statusCode()).isEqualTo(410);
            assertThat(server.get("/id/old/X2").statusCode()).isEqualTo(410);
        }
    }

    private static void importTable(Browser browser, Path table) {
        browser.find("#upload summary").click();
        type(browser, "name", "old");
        choose(browser, "profile", "news");
        browser.find("[name=table]").sendKeys(table.toString());
        press(browser, "main .primary");

        Map.of(
                        "autoid",
                        "編號",
                        "date",
                        "見報日期",
                        "hotline",
                        "頭條",
                        "paperid",
                        "報別",
                        "pagename",
                        "版名",
                        "author",
                        "記者",
                        "document",
                        "內文")
                .forEach((column, heading) -> choose(browser, "column:" + column, heading));
        type(browser, "default:rights", "虛構報社");
        press(browser, "#columns .primary");
        browser.find("#confirm");
        assertThat(browser.find("main").getText()).contains("CP950", "第 3 列", "58.13.2");
        press(browser, "#confirm");
    }

    private static void mendTheHeldRecord(Browser browser) {
        press(browser, "#mend");
        press(browser, ".rows a");
        assertThat(browser.find(".field:has([aria-invalid])").getText()).contains("不是日期");
        type(browser, "f:date", "58.12.2");
        press(browser, "#save");
        assertThat(browser.find("[role=status]").getText()).contains("已儲存並發布");
    }

    private static void add(Browser browser, String register, Map<String, String> values) {
        browser.follow(browser.driver().findElement(By.linkText(register)));
        press(browser, "main .primary");
        press(browser, ".toolbar .primary");
        values.forEach((name, value) -> type(browser, name, value));
        press(browser, "#save");
        assertThat(browser.find("[role=status]").getText()).contains("已儲存並發布");
    }

    private static void undoTheImport(Browser browser) {
        browser.open("/admin");
        press(browser, ".rows a[href$='number=1']");
        press(browser, "#undo");
        browser.find("[value=overwrite]").click();
        press(browser, ".danger");
        assertThat(browser.find("main").getText()).contains("已復原第 1 號變更", "撤下 2");
    }

    /** Each page is checked for script errors and accessibility before it is left. */
    private static void press(Browser browser, String selector) {
        var element = browser.find(selector);
        browser.assertClean();
        browser.follow(element);
    }

    private static void type(Browser browser, String name, String text) {
        var box = browser.find("[name='" + name + "']");
        box.clear();
        box.sendKeys(text);
    }

    private static void choose(Browser browser, String name, String value) {
        new Select(browser.find("[name='" + name + "']")).selectByValue(value);
    }

    private static String text(Browser browser, String path) {
        browser.open(path);
        return browser.find("main").getText();
    }
}
