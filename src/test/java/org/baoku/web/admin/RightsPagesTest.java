package org.baoku.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.baoku.accounts.Role;
import org.baoku.testing.Eventually;
import org.baoku.testing.TestArchive;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RightsPagesTest {
    private static final String LABEL = "姓名標示 (CC BY 4.0)";

    @Test
    void staffSeeWhatIsLeftOutOfEdmAndMendItWithOneChoice(@TempDir Path folder) throws InterruptedException {
        var archive = new TestArchive(folder);
        archive.ok("init");
        var rows = new StringBuilder();
        for (int id = 10; id < 62; id++) {
            rows.append(TestArchive.news(String.valueOf(id), "1969-08-25", "虛構"));
        }
        archive.ingestNews(rows.toString());

        try (var server = archive.serve()) {
            Staff admin = Staff.as(server, "admin", Role.ADMIN);
            Document list = Jsoup.parse(admin.page("/admin/delivery/edm?lang=zh"));
            assertThat(list.select("#left-out li").eachText())
                    .hasSize(50)
                    .startsWith("虛構 10 未納入：權利欄不是標準的權利聲明。 權利欄原文：虛構報社");
            assertThat(Jsoup.parse(admin.page(list.expectFirst("[rel=next]").attr("href")))
                            .select("#left-out .id")
                            .eachText())
                    .containsExactly("60", "61");

            String settings = "/admin/settings/collection?collection=news";
            for (String path : List.of(settings, "/admin/record?collection=news&id=10")) {
                Document form = Jsoup.parse(admin.page(path));
                String choices = form.expectFirst("input[name$=rights][list]").attr("list");
                assertThat(form.select("datalist[id=" + choices + "] option").eachAttr("value"))
                        .contains(LABEL);
            }

            admin.follow(admin.form(settings, "/admin/settings/collection")
                    .set("rights-statement", "InC")
                    .send());

            Eventually.holds(() -> assertThat(admin.page("/admin/delivery/edm")).contains("52 筆中有 52 筆符合"));
            assertThat(server.body("/records/news/10?format=edm"))
                    .contains("http://rightsstatements.org/vocab/InC/1.0/");
        }
    }
}
