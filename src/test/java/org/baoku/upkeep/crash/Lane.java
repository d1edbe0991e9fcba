package org.baoku.upkeep.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.random.RandomGenerator;
import org.baoku.disk.Disk;
import org.baoku.testing.TestArchive;

/** Kills one process after another in a job, each on a fresh copy of the archive, and all with one temporary folder. */
final class Lane {
    /** What Java gives as the exit status after SIGKILL; or, on Windows, after it has ended a process. */
    private static final int KILLED = System.getProperty("os.name").startsWith("Windows") ? 1 : 137;

    /** A kill comes up to this long after its write, to reach what TDB2 writes unseen through mapped memory. */
    private static final double MOST_DELAY_NANOS = 100e6;

    private static final int MOST_MISSES = 30;

    private final Launcher launcher;
    private final Reference reference;
    private final Path folder;
    private final Path temporary;
    private final Map<Writes.Part, Integer> writes;
    private int tries;

    Lane(Launcher launcher, Reference reference, Path folder) {
        this.launcher = launcher;
        this.reference = reference;
        this.folder = folder;
        temporary = Disk.createFolder(folder.resolve("tmp"));
        writes = new EnumMap<>(reference.writes());
    }

    /** Tries until a kill lands between the job's first write and its end, and says where that was. */
    String kill(RandomGenerator random) throws IOException, InterruptedException {
        for (int miss = 0; miss < MOST_MISSES; miss++) {
            Path archive = reference.start().copyTo(folder.resolve("archive-" + ++tries));
            Writes.Part part = reference.job().replacesTdb2() && random.nextBoolean()
                    ? Writes.Part.TDB2
                    : List.copyOf(writes.keySet()).get(random.nextInt(writes.size()));
            int write = 1 + random.nextInt(writes.getOrDefault(part, 1));
            long delay = (long) (MOST_DELAY_NANOS * Math.pow(random.nextDouble(), 6));
            OptionalInt killed = runAndKill(archive, part, write, delay);
            if (killed.isEmpty()) {
                Disk.delete(archive);
                continue;
            }
            int reported = killed.getAsInt();
            String moment = "%s at write %d to %s".formatted(reference.job(), write, part);
            try {
                int made = reference.judge(new TestArchive(archive), reported);
                // Only the last process's folder is left. LZ4 removes the copies of its library itself, once they are
                // old.
                assertThat(temporary.toFile().list((in, name) -> !name.startsWith("liblz4-java-")))
                        .as("the temporary folder")
                        .hasSizeLessThanOrEqualTo(1);
                Disk.delete(archive);
                if (reported < reference.job().steps().size()) {
                    return moment + ", with " + made + " changes made";
                }
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(moment + ", in " + archive, e);
            }
        }
        throw new AssertionError("No kill landed inside " + reference.job() + ", whose writes are " + writes);
    }

    /** Gives the number of steps that the process reported as done; nothing if it ended before the kill. */
    private OptionalInt runAndKill(Path archive, Writes.Part part, int write, long delay)
            throws IOException, InterruptedException {
        try (var seen = new Writes(archive);
                var victim = launcher.start(archive, reference.job().steps(), temporary)) {
            if (seen.await(part, write, victim::isAlive)) {
                LockSupport.parkNanos(delay);
                List<ProcessHandle> programs = reference.job() == Job.OCR ? victim.descendants() : List.of();
                victim.kill();
                programs.forEach(ProcessHandle::destroyForcibly);
            } else {
                // The system merges writes that come close together, so their number differs from run to run.
                writes.putAll(seen.counts());
            }
            assertThat(victim.await()).as(victim.err()).isIn(0, KILLED);
            assertThat(victim.err()).doesNotContain("Exception in thread");
            long reported = victim.out()
                    .lines()
                    .filter(line -> line.equals(Victim.DONE) || line.startsWith("Change "))
                    .limit(reference.job().steps().size())
                    .count();
            return victim.await() == KILLED ? OptionalInt.of((int) reported) : OptionalInt.empty();
        }
    }
}
