package org.baoku.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;

/**
 * Has the JVM keep the classes that a {@link Rehearsal} loads, ready to use, in a file beside the jar. That about halves
 * a command's start. The build runs this, and the launcher uses the file if it finds one for its JDK.
 */
final class StartCache {
    /** From this release on, the file also has the classes linked. */
    private static final int AHEAD_OF_TIME = 25;

    private static final int PATIENCE_MINUTES = 5;

    private StartCache() {}

    /** Takes the jar. Baoku works without the file, so a failure to make it is only told of. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path jar = Path.of(arguments[0]);
        Path cache = jar.resolveSibling("start-" + System.getProperty("java.version") + ".cache");
        Path partial = jar.resolveSibling("start.partial");
        Path log = jar.resolveSibling("start.log");
        Files.deleteIfExists(cache);
        Files.deleteIfExists(partial);
        String option =
                Runtime.version().feature() >= AHEAD_OF_TIME ? "-XX:AOTCacheOutput=" : "-XX:ArchiveClassesAtExit=";
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        option + partial,
                        "-XX:TieredStopAtLevel=1",
                        // With a profile of so short a run, the JVM would put off optimising what a long one needs.
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:+UnlockDiagnosticVMOptions",
                        "-XX:-AOTRecordTraining",
                        "-Djava.awt.headless=true",
                        "-cp",
                        jar.toString(),
                        Rehearsal.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (java.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES) && java.exitValue() == 0 && Files.exists(partial)) {
            Files.move(partial, cache, StandardCopyOption.ATOMIC_MOVE);
        } else {
            java.destroyForcibly();
            System.out.println("Commands will start more slowly, since no cache of classes could be made. See " + log);
        }
    }
}
