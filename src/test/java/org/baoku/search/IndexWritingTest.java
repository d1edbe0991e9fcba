package org.baoku.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baoku.search.Sample.news;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.FSDirectory;
import org.baoku.model.Refusal;
import org.baoku.rdf.NameKind;
import org.baoku.rdf.PublicChange;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexWritingTest {
    @TempDir
    Path folder;

    @Test
    void keepsTheLastVersionOfEachRecordAndItsPositionAcrossARestart() {
        try (var index = open()) {
            assertThat(index.position()).isZero();
            index.apply(List.of(published(1, "a"), published(2, "b/ 1"), published(3, "c"))
                    .iterator());
            index.apply(List.of(
                            published(4, "a"),
                            new PublicChange.Withdrawn(7, news("c").key()))
                    .iterator());
            index.apply(List.<PublicChange>of().iterator());
        }
        try (var index = open()) {
            assertThat(index.position()).isEqualTo(7);
            assertThat(index.size()).isEqualTo(2);
            assertThat(indexed(index)).isEqualTo(Map.of("a", 4L, "b/ 1", 2L));
            index.verify();
        }
    }

    @Test
    void aFailedBatchLeavesNothingAndTheNextOneWorks() {
        try (var index = open()) {
            index.apply(List.of(published(1, "a")).iterator());
            var failing = Stream.of("b", "c").map(id -> {
                if (id.equals("c")) {
                    throw new IllegalStateException("the ledger went away");
                }
                return published(2, id);
            });
            assertThatThrownBy(() -> index.apply(failing.iterator())).hasMessage("the ledger went away");
            assertThat(index.position()).isEqualTo(1);

            index.apply(List.of(published(3, "d")).iterator());
            assertThat(indexed(index)).isEqualTo(Map.of("a", 1L, "d", 3L));
        }
    }

    @Test
    void aSearchDuringABatchSeesNoneOfIt() {
        try (var index = open()) {
            var seen = new ArrayList<Long>();
            var changes = Stream.of("a", "b", "c").map(id -> {
                seen.add(index.search(SearchRequest.of("少棒")).total());
                return published(seen.size(), id);
            });
            index.apply(changes.iterator());
            assertThat(seen).containsExactly(0L, 0L, 0L);
            assertThat(index.search(SearchRequest.of("少棒")).total()).isEqualTo(3);
        }
    }

    @Test
    void anEmptyIndexAnswersWithEveryFacet() {
        try (var index = open()) {
            var result = index.search(SearchRequest.everything().counting(10, Facet.values()));
            assertThat(result.facets().values()).hasSize(9).allMatch(List::isEmpty);
            assertThat(index.namesWithoutEntry(10)).isEmpty();
        }
    }

    @Test
    void noValueIsTooLongToIndex() {
        String id = "號".repeat(40_000);
        String word = "x".repeat(40_000);
        var record = news(id).title(word).naming(NameKind.PERSON, id).dc("subject", word);
        try (var index = open()) {
            index.apply(List.of(new PublicChange.Published(1, record.key(), record.graph()))
                    .iterator());
            assertThat(indexed(index)).isEqualTo(Map.of(id, 1L));
        }
    }

    @Test
    void anIndexOfAnotherLayoutIsNotOpened() throws IOException {
        try (var directory = FSDirectory.open(folder);
                var writer = new IndexWriter(directory, new IndexWriterConfig())) {
            writer.setLiveCommitData(Map.of("layout", "0", "position", "5").entrySet());
        }
        assertThatThrownBy(this::open).isInstanceOf(UncheckedIOException.class).hasMessageContaining("layout 0");
    }

    @Test
    void anArchiveRebuildsAnIndexOfTheFirstReleaseUnasked() throws IOException {
        var archive = new TestArchive(folder);
        archive.ok("init");
        archive.ingestNews(TestArchive.news("100628C1", "1969-08-25", "虛構的標題"));
        try (var directory = FSDirectory.open(folder.resolve("derived/lucene"));
                var writer = new IndexWriter(directory, new IndexWriterConfig())) {
            writer.deleteAll();
            writer.setLiveCommitData(Map.of("layout", Layout.version().replaceFirst("\\d+", "2"), "position", "1")
                    .entrySet());
        }

        try (var site = archive.serve()) {
            assertThat(site.body("/api/search?q=100628")).contains("虛構的標題");
        }
    }

    @Test
    void aChangedByteFailsVerificationAndAMissingFileFailsOpening() throws IOException {
        Path data = folder.resolve("_0.cfs");
        try (var index = open()) {
            index.apply(List.of(published(1, "a")).iterator());
            byte[] bytes = Files.readAllBytes(data);
            bytes[bytes.length / 2] ^= 0x55;
            Files.delete(data);
            Files.write(data, bytes);
            assertThatThrownBy(index::verify).isInstanceOf(UncheckedIOException.class);
        }
        Files.delete(data);
        assertThatThrownBy(this::open).isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void anIndexInUseIsNotTakenForDamaged() {
        try (var index = open()) {
            assertThatThrownBy(this::open).isInstanceOf(Refusal.class).hasMessageContaining("in use");
            index.verify();
        }
    }

    private SearchIndex open() {
        return SearchIndex.open(folder, key -> Optional.empty());
    }

    private static PublicChange published(long sequence, String id) {
        var record = news(id).title("少棒隊凱旋").date("1969-08-25");
        return new PublicChange.Published(sequence, record.key(), record.graph());
    }

    private static Map<String, Long> indexed(SearchIndex index) {
        var indexed = new HashMap<String, Long>();
        index.forEachIndexed((key, sequence) -> indexed.put(key.id(), sequence));
        return indexed;
    }
}
