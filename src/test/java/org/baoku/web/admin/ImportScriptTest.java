package org.baoku.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.baoku.accounts.Accounts;
import org.baoku.accounts.Role;
import org.baoku.testing.Browser;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.support.ui.Select;

/** What only the script of the import pages does: drops, the paths in a folder, the live preview and an ended session. */
class ImportScriptTest {
    private static final String TABLE = """
            登錄號,品名,別稱,作者,年代,材質,說明,電話
            W1,虛構木雕神像,甲別稱,林假名,民國58年,樟木,這是一件虛構的藏品，由地方人士捐贈，保存狀況良好。,02-2345-6781
            W2,虛構竹編謝籃,乙別稱,陳假名,民國60年,桂竹,這是另一件虛構的藏品，原用於婚禮。,02-2345-6782
            """;

    private static final String DROP = """
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([arguments[1]], arguments[0]));
            document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            """;

    @Test
    void aDropIsSentAndThePreviewFollowsEachChange(@TempDir Path folder, @TempDir Path desk) throws IOException {
        var archive = new TestArchive(folder);
        archive.ok("init");
        try (var server = archive.serve();
                var browser = new Browser(server, "zh-TW")) {
            new Accounts(server.archive().ledger()).add("mei", Role.ADMIN, Staff.PASSWORD);
            browser.open("/admin/import");
            browser.find("[name=name]").sendKeys("mei");
            browser.find("[name=password]").sendKeys(Staff.PASSWORD);
            browser.follow(browser.find("main .primary"));

            Cookie session = browser.driver().manage().getCookieNamed("baoku-session");
            browser.driver().manage().deleteCookieNamed("baoku-session");
            browser.driver().executeScript(DROP, "鎮史館藏品.csv", TABLE);
            browser.await(() -> browser.find(".expired").isDisplayed());
            browser.driver().manage().addCookie(session);
            browser.follow(browser.find("#upload .primary"));

            new Select(browser.find("[data-heading=別稱] select")).selectByValue("staff");
            browser.find(".closed[data-heading=別稱]");
            browser.find("[data-heading=材質] [name^=label]").sendKeys("質地");
            browser.await(() -> browser.find("#preview").getText().contains("質地"));
            browser.find("[data-heading=作者] [name=up]").click();
            browser.find("[data-heading=作者] + [data-heading=品名]");
            assertThat(browser.find("#preview").getText()).doesNotContain("甲別稱");
            browser.assertClean();
            browser.follow(browser.find("#try"));
            browser.follow(browser.find("#confirm"));
            browser.find("#site");
            assertThat(archive.show("zhen-shi-guan-cang-pin/W1", "oai_dc"))
                    .contains("質地：樟木")
                    .doesNotContain("甲別稱");

            for (String year : new String[] {"1958", "1969"}) {
                Files.write(
                        Files.createDirectories(desk.resolve("老照片").resolve(year))
                                .resolve("虛構廟口.png"),
                        RecordFormTest.picture());
            }
            browser.open("/admin/import");
            browser.find("[name=folder]").sendKeys(desk.resolve("老照片").toString());
            browser.follow(browser.find("#upload .primary"));
            assertThat(browser.find("main").getText()).contains("「老照片」", "1958", "1969");
        }
    }
}
