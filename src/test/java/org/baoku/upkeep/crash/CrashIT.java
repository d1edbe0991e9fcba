package org.baoku.upkeep.crash;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Kills a process with SIGKILL at seeded writes of each {@link Job}, and prints a line for each kill that landed inside
 * the work. {@code -Dkills} sets their number, and {@code -Dkills.seed} picks others.
 */
@DisabledOnOs(value = OS.MAC, disabledReason = "Java learns of writes there only every few seconds")
class CrashIT {
    private static final int KILLS = Integer.getInteger("kills", 20);
    private static final long SEED = Long.getLong("kills.seed", 1);
    private static final int LANES = 2;

    /** From this many kills on, a cache of classes saves more time than it takes to make. */
    private static final int WORTH_A_CACHE = 20;

    private static Launcher launcher;

    @BeforeAll
    static void prepareToLaunch(@TempDir Path folder) throws IOException, InterruptedException, URISyntaxException {
        launcher = new Launcher(folder);
        if (KILLS >= WORTH_A_CACHE) {
            launcher.train();
        }
    }

    @ParameterizedTest
    @EnumSource
    void nothingIsLostOrHalfDone(Job job, @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
            throws IOException, InterruptedException, ExecutionException {
        var reference = new Reference(job, folder);
        var left = new AtomicInteger(Math.ceilDiv(KILLS, Job.values().length));
        try (var threads = Executors.newFixedThreadPool(LANES)) {
            var lanes = IntStream.range(0, LANES)
                    .mapToObj(number -> new Lane(launcher, reference, folder.resolve("lane-" + number)))
                    .<Callable<Job>>map(lane -> () -> {
                        for (int kill = left.getAndDecrement(); kill > 0; kill = left.getAndDecrement()) {
                            var random = new SplittableRandom(
                                    (SEED << 32) + job.name().hashCode() + kill);
                            System.out.println("Killed " + lane.kill(random));
                        }
                        return job;
                    })
                    .toList();
            for (Future<Job> lane : threads.invokeAll(lanes)) {
                lane.get();
            }
        }
    }
}
