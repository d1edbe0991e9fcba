package org.baoku.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.baoku.testing.BaokuProcess;

/**
 * A built checkout of Baoku, started by its own launcher on the benchmark's JDK.
 *
 * @param javaOptions what the launcher is given in {@code BAOKU_JAVA_OPTS}
 */
record Release(Path home, String javaOptions) {
    static final String HEAP = "-Xmx1g";

    static Release current() {
        return new Release(Path.of("").toAbsolutePath(), HEAP);
    }

    static Release first() throws IOException {
        Path home = Path.of(System.getProperty("bench.first"));
        Workloads.require(Files.exists(home.resolve("target/baoku.jar")), "the first release is not built");
        return new Release(home, HEAP);
    }

    /** As users start it. */
    Release withoutOptions() {
        return new Release(home, "");
    }

    /** Runs a command to its end, which must be exit 0, and gives its standard output. */
    String ok(Path archive, String... words) throws IOException, InterruptedException {
        try (var process = start(archive, words)) {
            return process.succeed();
        }
    }

    /** The caller awaits it and closes it. */
    BaokuProcess serve(Path archive) throws IOException {
        return start(archive, "serve", "--port", "0");
    }

    private BaokuProcess start(Path archive, String... words) throws IOException {
        return new BaokuProcess(
                Stream.concat(Stream.of(home.resolve("baoku").toString()), Stream.of(words))
                        .toList(),
                archive,
                Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "BAOKU_JAVA_OPTS",
                        javaOptions,
                        "BAOKU_LANG",
                        "en"));
    }
}
