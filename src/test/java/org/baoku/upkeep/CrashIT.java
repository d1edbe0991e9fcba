package org.baoku.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.baoku.config.Intake;
import org.baoku.ingest.Ingest;
import org.baoku.ingest.IngestRequest;
import org.baoku.ingest.Observer;
import org.baoku.model.RecordKey;
import org.baoku.publish.DerivedFolder;
import org.baoku.publish.Publisher;
import org.baoku.rdf.Terms;
import org.baoku.source.SourceOptions;
import org.baoku.source.Sources;
import org.baoku.testing.BaokuProcess;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills a process with SIGKILL at seeded moments of its work, on one archive, over and over. Each ingest gives every
 * record of a collection the same new title, so a change that is half there shows as two titles.
 */
class CrashIT {
    private static final int KILLS = Integer.getInteger("kills", 20);
    private static final int RECORDS = 300;

    private static final List<Victim.Work> WORKS = List.of(Victim.Work.values());

    private TestArchive archive;
    private int generation;

    @Test
    void nothingIsLostOrHalfDone(@TempDir Path folder) throws IOException, InterruptedException {
        archive = new TestArchive(folder);
        archive.ingestNews(TestArchive.news("edited", "", "0"));
        archive.ok("ingest", table().toString(), "--collection", "bulk", "--profile", "news", "--default", "rights=r");
        var random = new Random(20_261_220);
        var spans = new EnumMap<Victim.Work, Long>(Victim.Work.class);

        for (int kills = 0; kills < KILLS; ) {
            Victim.Work work = WORKS.get(kills % WORKS.size());
            prepare(work);
            try (var victim = start(work)) {
                long started = System.nanoTime();
                if (spans.containsKey(work) && !victim.endsWithin((long) (random.nextDouble() * spans.get(work)))) {
                    victim.kill();
                    kills++;
                } else {
                    // A run that ends by itself tells how long the work takes under the present load.
                    victim.succeed();
                    spans.put(work, (System.nanoTime() - started) / 1_000_000);
                }
                verify(work, victim.out());
            }
        }
    }

    private Path table() {
        return archive.write(
                "bulk.csv",
                TestArchive.NEWS_HEADER
                        + IntStream.range(0, RECORDS)
                                .mapToObj(i -> TestArchive.news("" + i, "1990-01-01", "g" + generation))
                                .collect(Collectors.joining()));
    }

    private void prepare(Victim.Work work) {
        generation++;
        var source = Sources.open(table().toString(), SourceOptions.NONE);
        if (work == Victim.Work.PUBLISH) {
            try (var open = archive.open()) {
                new Ingest(
                                open,
                                new IngestRequest(source, "bulk", Intake.of(""), null, Set.of(), "test", List.of()),
                                Observer.NONE)
                        .run();
            }
        }
    }

    private BaokuProcess start(Victim.Work work) throws IOException, InterruptedException {
        String classes = BaokuProcess.JAR + File.pathSeparator + System.getProperty("java.class.path");
        var command = new ArrayList<>(List.of(BaokuProcess.JAVA));
        command.addAll(BaokuProcess.QUICK_START);
        command.addAll(List.of("-cp", classes, Victim.class.getName(), work.name(), "" + generation));
        var victim = new BaokuProcess(command, archive.folder(), Map.of());
        while (!victim.out().contains(Victim.READY)) {
            assertThat(victim.isAlive()).as(victim.err()).isTrue();
            Thread.sleep(2);
        }
        return victim;
    }

    private void verify(Victim.Work work, String said) {
        try (var open = archive.open();
                var publisher =
                        Publisher.tryOpen(open, DerivedFolder.of(open), false).orElseThrow()) {
            var ledger = open.ledger().published();
            List<String> titles = ledger.after(0)
                    .filter(record -> record.key().collection().equals("bulk"))
                    .map(record -> record.graph().text(Terms.TITLE).orElseThrow())
                    .toList();
            assertThat(titles).hasSize(RECORDS).containsOnly(titles.getFirst());
            if (work == Victim.Work.PUBLISH || said.contains("Change ")) {
                assertThat(titles.getFirst()).isEqualTo("g" + generation);
            }
            long acknowledged = said.lines().filter(Victim.SAVED::equals).count();
            if (acknowledged > 0) {
                assertThat(ledger.find(new RecordKey("news", "edited"))
                                .orElseThrow()
                                .graph()
                                .text(Terms.TITLE)
                                .orElseThrow())
                        .isIn(
                                Victim.title("" + generation, acknowledged),
                                Victim.title("" + generation, acknowledged + 1));
            }
            List<String> inTdb2 = publisher
                    .graphs()
                    .read(dataset -> dataset.stream(Node.ANY, Node.ANY, Terms.TITLE, Node.ANY)
                            .map(quad -> Terms.text(quad.getObject()))
                            .filter(title -> title.startsWith("g"))
                            .toList());
            assertThat(inTdb2.size()).isIn(0, RECORDS);
            assertThat(Set.copyOf(inTdb2)).hasSizeLessThanOrEqualTo(1);
        }
        assertThat(archive.ok("check")).contains("Checked " + (RECORDS + 1) + " records");
    }
}
