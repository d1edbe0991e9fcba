package org.baoku.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** The packaged jar, or any other program, in a process of its own. Closing it kills the process. */
public final class BaokuProcess extends Client implements AutoCloseable {
    public static final Path JAR = Path.of("target", "baoku.jar").toAbsolutePath();
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** JVM options that trade peak speed for a cheaper start. */
    public static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private static final Duration PATIENCE = Duration.ofMinutes(30);
    private static final Pattern ADDRESS = Pattern.compile("Serving .* at (http://\\S+)");

    private final Process process;
    private final Path out;
    private final Path err;
    private String address = "";

    public BaokuProcess(List<String> command, Path folder, Map<String, String> environment) throws IOException {
        out = Files.createTempFile("baoku-out-", "");
        err = Files.createTempFile("baoku-err-", "");
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().putAll(environment);
        process = builder.start();
        process.getOutputStream().close();
    }

    /** Starts the jar in an archive's folder, with a heap of 1 GB and no other tuning. */
    public static BaokuProcess start(Path archive, String... words) throws IOException {
        return new BaokuProcess(command(List.of(), JAR, words), archive, Map.of());
    }

    /** Starts the jar in an archive's folder, for a small job. */
    public static BaokuProcess startQuickly(Path archive, String... words) throws IOException {
        return new BaokuProcess(quickCommand(JAR, words), archive, Map.of());
    }

    /** Runs the jar to its end, which must be exit 0, and gives its standard output. */
    public static String ok(Path archive, String... words) throws IOException, InterruptedException {
        try (var process = start(archive, words)) {
            return process.succeed();
        }
    }

    public static List<String> quickCommand(Path jar, String... words) {
        return command(QUICK_START, jar, words);
    }

    private static List<String> command(List<String> options, Path jar, String... words) {
        var command = new ArrayList<>(List.of(JAVA, "-Xmx1g"));
        command.addAll(options);
        command.addAll(List.of("-jar", jar.toString()));
        command.addAll(List.of(words));
        return command;
    }

    public boolean endsWithin(long millis) throws InterruptedException {
        return process.waitFor(millis, TimeUnit.MILLISECONDS);
    }

    public int await() throws InterruptedException {
        assertThat(endsWithin(PATIENCE.toMillis())).isTrue();
        return process.exitValue();
    }

    public String succeed() throws IOException, InterruptedException {
        int status = await();
        assertThat(status).as("%s%s", out(), err()).isZero();
        return out();
    }

    /** Waits until it says where it serves. */
    public BaokuProcess awaitServing() throws IOException, InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (address.isEmpty()) {
            assertThat(process.isAlive() && System.nanoTime() < deadline)
                    .as(err())
                    .isTrue();
            Thread.sleep(10);
            var said = ADDRESS.matcher(out());
            address = said.find() ? said.group(1) : "";
        }
        return this;
    }

    @Override
    public String url(String path) {
        return address + path;
    }

    public Duration processorTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** The programs that it is running now. */
    public List<ProcessHandle> descendants() {
        return process.descendants().toList();
    }

    /** Sends SIGTERM, and waits. */
    public void terminate() throws InterruptedException {
        process.destroy();
        await();
    }

    /** Sends SIGKILL, and waits. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    public String out() throws IOException {
        return new String(Files.readAllBytes(out), StandardCharsets.UTF_8);
    }

    public String err() throws IOException {
        return new String(Files.readAllBytes(err), StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        kill();
        Files.deleteIfExists(out);
        Files.deleteIfExists(err);
    }
}
