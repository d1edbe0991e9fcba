package org.baoku.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;
import org.baoku.disk.Disk;

/**
 * Has the JVM keep the classes that a {@link Rehearsal} loads, ready to use, in files beside the jar. That about halves
 * a command's start. The build runs this, and the launcher uses the files if it finds them for its JDK. The JVM takes in
 * the whole of one as it starts, so the commands that end at once have a smaller one of their own.
 */
final class StartCache {
    /** From this release on, the file also has the classes linked. */
    private static final int AHEAD_OF_TIME = 25;

    private static final int PATIENCE_MINUTES = 5;

    private StartCache() {}

    /** Takes the jar. Baoku works without the files, so a failure to make them is only told of. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path archive = Disk.scratchFolder("rehearsal");
        try {
            make("start", Path.of(arguments[0]), archive);
            make("brief", Path.of(arguments[0]), archive);
        } finally {
            Disk.delete(archive);
        }
    }

    private static void make(String name, Path jar, Path archive) throws IOException, InterruptedException {
        Path cache = jar.resolveSibling(name + "-" + System.getProperty("java.version") + ".cache");
        Path partial = jar.resolveSibling(name + ".partial");
        Path log = jar.resolveSibling(name + ".log");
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
                        Rehearsal.class.getName(),
                        archive.toString())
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
