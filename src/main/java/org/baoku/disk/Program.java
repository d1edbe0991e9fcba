package org.baoku.disk;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.baoku.model.Internal;

/**
 * An outside program. It runs in a folder of the caller's, so that it can be given fixed names in place of a user's,
 * which it might read as options.
 *
 * @param name without {@code .exe}; or a whole path
 */
@Internal
public record Program(String name) {
    /** The system property that lists the folders to look in, in place of the PATH. */
    public static final String FOLDERS = "baoku.programs";

    private static final int MOST_OUTPUT = 1 << 16;
    private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(Program::kill)));
    }

    /** How it ended, and the start of all that it printed, errors included. */
    public record Result(int status, String output) {}

    public boolean isInstalled() {
        return find().isPresent();
    }

    /**
     * Runs it to its end. It is killed at the limit, when the thread is interrupted, and when Java exits.
     *
     * @param environment added to this process's
     */
    public Result run(List<String> arguments, Path folder, Map<String, String> environment, Duration limit)
            throws IOException, TimeoutException {
        var command = new ArrayList<>(arguments);
        command.addFirst(find().orElseThrow(() -> new NoSuchFileException(name)).toString());
        Path log = Files.createTempFile(folder, "output", ".log");
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        try {
            int status = await(builder.start(), limit);
            try (var in = Files.newInputStream(log)) {
                return new Result(status, new String(in.readNBytes(MOST_OUTPUT), StandardCharsets.UTF_8));
            }
        } finally {
            Files.deleteIfExists(log);
        }
    }

    private int await(Process process, Duration limit) throws IOException, TimeoutException {
        RUNNING.add(process);
        try {
            process.getOutputStream().close();
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new TimeoutException(name + " took longer than " + limit);
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(name + " was stopped");
        } finally {
            kill(process);
            RUNNING.remove(process);
        }
    }

    /** Waits for its end, since Windows removes no file that a process has open. */
    private static void kill(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
            process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join();
        }
    }

    private Optional<Path> find() {
        String folders = System.getProperty(FOLDERS, Objects.toString(System.getenv("PATH"), ""));
        return Stream.of(folders.split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(name, name + ".exe")
                        .map(file -> new File(file).isAbsolute() ? new File(file) : new File(folder, file)))
                .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
    }
}
