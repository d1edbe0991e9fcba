package org.baoku.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.model.RecordKey;
import org.baoku.rdf.PublicChange;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphStoreTest {
    @TempDir
    Path folder;

    private static void publish(GraphStore store, int number) {
        Node iri = Terms.iri("http://archive.example/id/items/" + number);
        var graph = new RecordGraph(iri, List.of(Triple.create(iri, Terms.TITLE, Terms.literal("虛構"))));
        store.apply(List.of(new PublicChange.Published(number, new RecordKey("items", "" + number), graph))
                .iterator());
    }

    private String[] databases() {
        return folder.toFile().list((parent, name) -> name.startsWith("Data-"));
    }

    @Test
    void aReaderHoldsUpNobodyAndKeepsItsFilesWhereTheyAre() {
        try (var store = GraphStore.open(folder)) {
            publish(store, 1);
            String first = databases()[0];
            store.visit(slow -> {
                var meanwhile = CompletableFuture.supplyAsync(() -> {
                    store.compact(0, () -> false);
                    publish(store, 2);
                    return store.records();
                });
                assertThat(meanwhile.orTimeout(1, TimeUnit.MINUTES).join()).isEqualTo(2);
                assertThat(databases()).hasSize(2).contains(first);
                assertThat(slow.listGraphNodes()).toIterable().hasSize(1);
            });
            assertThat(databases()).hasSize(1).doesNotContain(first);
        }
        try (var reopened = GraphStore.open(folder)) {
            assertThat(reopened.records()).isEqualTo(2);
        }
    }

    @Test
    void aCopyThatIsGivenUpOrCutShortIsNeverUsed() throws IOException {
        try (var store = GraphStore.open(folder)) {
            publish(store, 1);
            String[] before = databases();
            assertThat(store.compact(0, () -> true)).isFalse();
            assertThat(databases()).isEqualTo(before);
        }
        Files.createDirectory(folder.resolve("Data-999999999"));
        try (var reopened = GraphStore.open(folder)) {
            assertThat(reopened.records()).isEqualTo(1);
            assertThat(databases()).hasSize(1);
        }
    }

    @Test
    void aStoreOfTheFirstReleaseIsKept() throws IOException {
        try (var store = GraphStore.open(folder)) {
            publish(store, 1);
        }
        Files.delete(folder.resolve("current"));
        try (var reopened = GraphStore.open(folder)) {
            assertThat(reopened.records()).isEqualTo(1);
        }
    }

    @Test
    void aDiscardedStoreIsEmptyEvenIfItsFilesOutliveThat(@TempDir Path aside) throws IOException {
        try (var store = GraphStore.open(folder)) {
            publish(store, 1);
        }
        String name = databases()[0];
        Files.move(folder.resolve(name), aside.resolve(name));
        GraphStore.discard(folder);
        Files.move(aside.resolve(name), folder.resolve(name));
        try (var reopened = GraphStore.open(folder)) {
            assertThat(reopened.records()).isZero();
            assertThat(databases()).doesNotContain(name);
        }
    }
}
