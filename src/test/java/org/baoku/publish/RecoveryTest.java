package org.baoku.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.baoku.disk.Disk;
import org.baoku.rdf.Terms;
import org.baoku.search.SearchRequest;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecoveryTest {
    private TestArchive archive;
    private Path derived;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder);
        derived = folder.resolve("derived");
        archive.ingestNews(news("1", "", "棒球") + news("2", "", "颱風"));
    }

    private void assertServesBoth() {
        try (var server = archive.serve()) {
            assertThat(server.select("SELECT ?t { ?s dc:title ?t } ORDER BY ?t"))
                    .containsExactly("棒球", "颱風");
            assertThat(server.publisher()
                            .search()
                            .search(SearchRequest.of("棒球"))
                            .total())
                    .isEqualTo(1);
            archive.ok("check");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "delete, .*",
        "delete, tdb2.*",
        "delete, lucene.*",
        "delete, .*/POSG.dat",
        "delete, .*/OSPG.bpt",
        "empty, .*/nodes-data.obj",
        "scramble, .*/SPOG.dat",
        "scramble, .*/nodes.idn",
        "scramble, tdb2/.*",
        "scramble, lucene/_.*",
        "scramble, lucene/segments.*",
        "delete, lucene/_.*"
    })
    void aDeletedOrDamagedStoreIsMadeAnew(String harm, String which) throws IOException {
        List<Path> files;
        try (var paths = Files.walk(derived)) {
            files = paths.filter(Files::isRegularFile)
                    .filter(file -> derived.relativize(file).toString().matches(which))
                    .toList();
        }
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            switch (harm) {
                case "delete" -> Files.delete(file);
                case "empty" -> Files.write(file, new byte[0]);
                default -> {
                    byte[] noise = new byte[(int) Math.min(Files.size(file), 65_536)];
                    new Random(1).nextBytes(noise);
                    Files.write(file, noise, StandardOpenOption.WRITE);
                }
            }
        }

        assertServesBoth();
    }

    @Test
    void storesMadeFromAnotherLedgerAreNotTrusted(@TempDir Path elsewhere) throws IOException {
        new TestArchive(elsewhere).ingestNews(news("1", "", "別的") + news("2", "", "別的"));
        Disk.delete(derived);
        Files.move(elsewhere.resolve("derived"), derived);

        assertServesBoth();
    }

    @Test
    void checkFindsADifferenceAndRebuildMendsIt() {
        archive.ingestNews(
                IntStream.range(3, 9).mapToObj(i -> news("" + i, "", "題")).collect(Collectors.joining()));
        var dataset = DatabaseMgr.connectDatasetGraph(derived.resolve("tdb2").toString());
        dataset.executeWrite(
                () -> dataset.deleteAny(Terms.iri("http://localhost:8080/id/news/8"), Node.ANY, Terms.TITLE, Node.ANY));
        TDBInternal.expel(dataset);

        var run = archive.run("check");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("news/8", "baoku rebuild");
        assertThat(archive.ok("rebuild")).contains("8 records");
        archive.ok("check");
    }
}
