package org.baoku.upkeep.crash;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.function.Predicate.not;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.baoku.publish.DerivedFolder;
import org.baoku.publish.Publisher;
import org.baoku.testing.TestArchive;
import org.baoku.upkeep.ArchiveCheck;

/** A job done once without a kill, by which what a kill leaves is judged. */
final class Reference {
    static final PrintStream UNHEARD = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);

    private final Job job;
    private final Snapshot start;

    /** The state before the job, and after each step. */
    private final List<State> states = new ArrayList<>();

    private final List<List<String>> wholeTdb2s = new ArrayList<>(List.of(List.of()));
    private final Map<Writes.Part, Integer> writes;
    private final List<String> files;

    Reference(Job job, Path folder) throws IOException, InterruptedException {
        this.job = job;
        start = job.prepare(new TestArchive(Files.createDirectory(folder.resolve("prepared"))));
        try (var open = new TestArchive(start.copyTo(folder.resolve("before"))).open();
                var publisher =
                        Publisher.tryOpen(open, DerivedFolder.of(open), false).orElseThrow()) {
            states.add(State.of(open));
            wholeTdb2s.add(State.titlesInTdb2(publisher));
        }
        var archive = new TestArchive(start.copyTo(folder.resolve("after")));
        String tdb2 = job.replacesTdb2() ? archive.read("derived/tdb2/current") : "";
        try (var seen = new Writes(archive.folder())) {
            var work = CompletableFuture.runAsync(
                    () -> Victim.run(archive.folder(), job.steps(), UNHEARD, () -> states.add(stateOf(archive))));
            seen.await(Writes.Part.LEDGER, Integer.MAX_VALUE, () -> !work.isDone());
            work.join();
            writes = seen.counts();
        }
        states.forEach(state -> wholeTdb2s.add(state.titles()));
        files = filesOf(archive.folder());
        if (job.replacesTdb2()) {
            assertThat(archive.read("derived/tdb2/current")).isNotEqualTo(tdb2);
        } else if (job != Job.PUBLISHING) {
            assertThat(states).as("each step makes a change").doesNotHaveDuplicates();
        }
        if (job == Job.OCR) {
            assertThat(archive.show("photos/p1", "nt")).contains("harbour");
        }
    }

    Job job() {
        return job;
    }

    Snapshot start() {
        return start;
    }

    Map<Writes.Part, Integer> writes() {
        return writes;
    }

    /**
     * Checks what a kill has left, finishes the job as its user would, and checks again.
     *
     * @param reported how many steps had said that they were done
     * @return how many changes the kill left made
     */
    int judge(TestArchive archive, int reported) throws IOException {
        int made;
        try (var open = archive.open();
                var publisher =
                        Publisher.tryOpen(open, DerivedFolder.of(open), false).orElseThrow()) {
            State found = State.of(open);
            made = states.stream().map(State::ledger).toList().indexOf(found.ledger());
            int reached = Math.max(reported, made);
            assertSame(
                    "the ledger after the kill",
                    found.ledger(),
                    states.get(reached).ledger());
            assertThat(reached).isBetween(reported, reported + 1);
            if (reached > 0) {
                assertThat(found.settings())
                        .as("the settings of a change")
                        .isEqualTo(states.get(reached).settings());
            }
            assertThat(State.titlesInTdb2(publisher)).as("TDB2 after the kill").isIn(wholeTdb2s);
            assertThat(new ArchiveCheck(open, publisher).run().problems()).isEmpty();
        }
        // A command that did not report is given again. A form shows whether it was saved.
        List<String> left =
                job.steps().subList(job == Job.EDITS ? made : 0, job.steps().size());
        Victim.run(archive.folder(), left, UNHEARD, () -> {});
        assertSame("the files at the end", filesOf(archive.folder()), files);
        assertThat(stateOf(archive)).as("the state at the end").isEqualTo(states.getLast());
        archive.ok("check");
        return made;
    }

    /** Names the lines that differ, since the lists are long. */
    private static void assertSame(String what, List<String> found, List<String> wanted) {
        assertThat(found.stream().filter(not(Set.copyOf(wanted)::contains)))
                .as("extra in " + what)
                .isEmpty();
        assertThat(found).as(what).containsExactlyElementsOf(wanted);
    }

    private static State stateOf(TestArchive archive) {
        try (var open = archive.open()) {
            return State.of(open);
        }
    }

    /** Lucene's segments are left out: it removes those that it does not use, and their number depends on its commits. */
    private static List<String> filesOf(Path folder) throws IOException {
        try (var paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> !name.matches("derived/lucene/(_|segments_).*"))
                    .map(name -> name.replaceFirst("Data-\\d+", "Data"))
                    .sorted()
                    .toList();
        }
    }
}
