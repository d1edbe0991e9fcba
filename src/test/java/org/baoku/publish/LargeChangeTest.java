package org.baoku.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baoku.testing.Edits;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A large change is published by filling a new TDB2, whose indexes are packed and not grown. */
class LargeChangeTest {
    private static final int RECORDS = 1200;
    private static final String SEVENTH = "GRAPH <http://localhost:8080/id/news/7> ";

    @Test
    void aFilledStoreAnswersByEveryIndexAndTakesLaterChanges(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        archive.ingestNews(news("gone", "1990-01-01", "撤下") + news("7", "1990-01-01", "舊"));
        try (var server = archive.serve()) {
            archive.ok("withdraw", "news/gone");
            archive.ingestNews(IntStream.range(0, RECORDS)
                    .mapToObj(id -> news(String.valueOf(id), "1990-01-01", "題" + id % 100))
                    .collect(Collectors.joining()));
            server.awaitPublished();

            assertThat(server.publisher().graphs().records()).isEqualTo(RECORDS);
            assertThat(server.select("SELECT (COUNT(*) AS ?n) { ?s dc:title ?t }"))
                    .containsExactly("" + RECORDS);
            assertThat(server.select("SELECT DISTINCT ?s { ?s ?p '題7'@zh-TW }")).hasSize(RECORDS / 100);
            assertThat(server.select("SELECT ?t { " + SEVENTH + "{ ?s dc:title ?t } }"))
                    .containsExactly("題7");
            assertThat(server.select("SELECT ?s { " + SEVENTH + "{ ?s dc:title '題7'@zh-TW } }"))
                    .hasSize(1);
            assertThat(server.select("SELECT ?s { " + SEVENTH + "{ ?s ?p '題8'@zh-TW } }"))
                    .isEmpty();

            Edits.retitle(server.archive(), "7", "後來改的");
            archive.ok("withdraw", "news/107");
            server.awaitPublished();
            assertThat(server.select("SELECT ?s { ?s dc:title '題7'@zh-TW }")).hasSize(RECORDS / 100 - 2);
        }
        assertThat(archive.ok("check")).contains("" + (RECORDS - 1));
    }
}
