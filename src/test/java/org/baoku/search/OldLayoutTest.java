package org.baoku.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.FSDirectory;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OldLayoutTest {
    @Test
    void serverMakesAnIndexOfAnEarlierLayoutAnew(@TempDir Path folder) throws IOException {
        var archive = new TestArchive(folder);
        archive.ok("init");
        archive.ingestNews(TestArchive.news("1", "1969-08-25", "虛構少棒"));
        long position;
        try (var server = archive.serve()) {
            position = server.publisher().search().position();
        }
        try (var index = FSDirectory.open(folder.resolve("derived/lucene"));
                var writer = new IndexWriter(index, new IndexWriterConfig())) {
            assertThat(writer.getDocStats().numDocs).isOne();
            writer.deleteAll();
            writer.setLiveCommitData(
                    Map.of("layout", Layout.version().replaceFirst("\\d+", "3"), "position", "" + position)
                            .entrySet());
        }

        try (var server = archive.serve()) {
            assertThat(server.body("/api/search?q=少棒")).containsPattern("\"total\": ?1");
        }
    }
}
