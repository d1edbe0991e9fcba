package org.baoku.upkeep.crash;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.assertj.core.api.Assertions;
import org.baoku.disk.Disk;
import org.baoku.testing.BaokuProcess;
import org.baoku.testing.Edits;
import org.baoku.testing.TestArchive;

/** Starts a {@link Victim} on the packaged jar. Its class path has only jars, as a cache of classes demands. */
final class Launcher {
    private final Path folder;
    private final String classPath;
    private List<String> cache = List.of();

    Launcher(Path folder) throws IOException, URISyntaxException {
        this.folder = folder;
        Path jar = folder.resolve("victim.jar");
        try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Class<?> type : List.of(Victim.class, Edits.class)) {
                String name = type.getName().replace('.', '/') + ".class";
                out.putNextEntry(new JarEntry(name));
                try (var in = Objects.requireNonNull(type.getResourceAsStream("/" + name))) {
                    in.transferTo(out);
                }
            }
        }
        Path assertj = Path.of(Assertions.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        classPath = String.join(File.pathSeparator, BaokuProcess.JAR.toString(), jar.toString(), assertj.toString());
    }

    /** Has the JVM save the classes that some jobs load, for every later process to start with. */
    void train() throws IOException, InterruptedException {
        Path archive = Disk.createFolder(folder.resolve("training"));
        Job.INGEST_WITH_FILES.prepare(new TestArchive(archive));
        var steps = new ArrayList<String>();
        List.of(Job.INGEST_WITH_FILES, Job.BULK_EDIT, Job.MIGRATION, Job.REBUILD, Job.PUBLISHING)
                .forEach(job -> steps.addAll(job.steps()));
        Path file = folder.resolve("classes");
        boolean aheadOfTime = Runtime.version().feature() >= 25;
        cache = List.of((aheadOfTime ? "-XX:AOTCacheOutput=" : "-XX:ArchiveClassesAtExit=") + file);
        try (var training = start(archive, steps, folder)) {
            training.succeed();
        }
        cache = List.of((aheadOfTime ? "-XX:AOTCache=" : "-XX:SharedArchiveFile=") + file);
    }

    BaokuProcess start(Path archive, List<String> steps, Path temporary) throws IOException {
        var command = new ArrayList<>(List.of(BaokuProcess.JAVA, "-Xmx1g", "-Xmn16m", "-XX:-UsePerfData"));
        command.addAll(BaokuProcess.QUICK_START);
        command.addAll(cache);
        command.addAll(List.of("-Djava.awt.headless=true", "-Djava.io.tmpdir=" + temporary));
        command.addAll(List.of("-cp", classPath, Victim.class.getName(), archive.toString()));
        command.addAll(steps);
        return new BaokuProcess(command, folder, Map.of());
    }
}
