package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.baoku.testing.Browser;
import org.baoku.testing.Client;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

@ExtendWith(Demo.class)
record ReaderInBrowserTest(Client site) {
    @Test
    void aReaderSearchesFiltersZoomsSwitchesLanguageAndQueries() {
        try (var browser = new Browser(site, "zh-TW")) {
            browser.open("/");
            browser.assertClean();
            browser.find(".searchbox input").sendKeys("渔船");
            browser.follow(browser.find(".searchbox button"));
            assertThat(browser.find("mark").getText()).isEqualTo("漁船");
            browser.assertClean();

            browser.follow(browser.find("#filters a[href$='collection=photos']"));
            assertThat(browser.find(".conditions").getText()).contains("小鎮老照片");
            browser.follow(browser.find(".cards a[href*='/WC1966_0002?q=']"));
            assertThat(browser.find("h1").getText()).isEqualTo("望潮港全景");
            browser.assertClean();

            zoom(browser);

            browser.follow(browser.find(".language"));
            assertThat(browser.find(".dateline").getText()).contains("2 May 1966", "民國55年");

            browser.follow(browser.find("footer a[href='/sparql']"));
            assertThat(browser.find("#run").getText()).isEqualTo("Run");
            query(browser);
        }
    }

    @Test
    void everyKindOfPageFitsAPhoneAndIsAccessible() {
        try (var browser = new Browser(site, "en")) {
            browser.driver()
                    .executeCdpCommand(
                            "Emulation.setDeviceMetricsOverride",
                            Map.of("width", 390, "height", 800, "deviceScaleFactor", 1, "mobile", false));
            for (String path : List.of(
                    "/search?view=grid&year=2010",
                    "/records/pages/th0001-002",
                    "/records/people/jiang-hailing",
                    "/catalog/news/N0000001",
                    "/people",
                    "/chronicle?until=1965",
                    "/dates/1969-08",
                    "/paths",
                    "/developers")) {
                browser.open(path);
                assertThat((Long) browser.driver().executeScript("return document.documentElement.scrollWidth"))
                        .as(path)
                        .isLessThanOrEqualTo(390);
                browser.assertClean();
            }
        }
    }

    private static void zoom(Browser browser) {
        browser.find("a.scan").click();
        browser.await(() -> browser.find("#viewer .place").getText().equals("1 / 1"));
        int whole = browser.find(".reader-sheet").getRect().width;
        browser.find("#viewer [data-action=in]").click();
        browser.await(() -> Math.abs(browser.find(".reader-sheet").getRect().width - 1.6 * whole) < 3);
        browser.assertClean();
        browser.find("#viewer [data-action=in]").sendKeys(Keys.ESCAPE);
        browser.await(() -> !browser.find("#viewer").isDisplayed());
    }

    private static void query(Browser browser) {
        browser.find(".CodeMirror");
        browser.find("#run").click();
        browser.await(() -> browser.find("#status").getText().equals("Rows: 20"));
        browser.assertClean();

        browser.driver()
                .executeScript(
                        "document.querySelector('.CodeMirror').CodeMirror.setValue('SELECT (\"<b>x</b>\" AS ?v) {}')");
        browser.find("#run").click();
        browser.await(() -> browser.find("#answer td").getText().equals("<b>x</b>"));
    }
}
