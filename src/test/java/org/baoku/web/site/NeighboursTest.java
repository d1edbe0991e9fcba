package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NeighboursTest {
    @TempDir
    Path folder;

    @Test
    void aPageListsAFewRecordsOfItsDayAndLeadsToTheRest() {
        var archive = new TestArchive(folder);
        archive.ingestNews(IntStream.rangeClosed(1, 7)
                        .mapToObj(n -> news("N" + n, "1969-08-25", "虛構 標題" + n))
                        .collect(Collectors.joining())
                + news("N8", "1970-08-25", "隔年"));
        try (var site = archive.serve()) {
            Html day = Html.of(site, "/records/news/N2").section("同一天");

            assertThat(day.records())
                    .containsExactly("/records/news/N1", "/records/news/N3", "/records/news/N4", "/records/news/N5");
            assertThat(day.text()).contains("虛構 標題1", "1969年8月25日", "7 筆");
            assertThat(Html.of(site, "/records/news/N8").source()).doesNotContain("同一天");
        }
    }

    @Test
    void aTitleThatIsNoLongerPublicGoesBeforeTheIndexHasCaughtUp() {
        var archive = new TestArchive(folder);
        archive.ingestNews(
                news("N1", "1969-08-25", "留下") + news("N2", "1969-08-25", "撤回的題名") + news("N3", "1969-08-25", "舊的題名"));
        try (var site = archive.serve()) {
            assertThat(site.body("/records/news/N1")).contains("撤回的題名", "舊的題名");

            site.publisher().whileStill(() -> {
                archive.ok("withdraw", "news/N2");
                archive.ingestNews(news("N3", "1969-08-25", "新的題名"));

                assertThat(site.body("/records/news/N1")).doesNotContain("撤回的題名", "舊的題名");
            });
            site.awaitPublished();

            assertThat(site.body("/records/news/N1")).contains("新的題名").doesNotContain("撤回的題名");
        }
    }
}
