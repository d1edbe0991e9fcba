package org.baoku.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.baoku.cli.Main;
import org.baoku.cli.Terminal;

/** {@code baoku open --no-browser}, running in this process. Closing it stops it, as Ctrl-C would. */
public final class OpenedArchive extends Client implements AutoCloseable {
    private static final Pattern LINK = Pattern.compile("(http://\\S+/admin/welcome\\S+)\\R");

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private final Thread thread;
    private final URI link;

    /** Returns once the link is printed. Give {@code --port 0} unless the port matters. */
    public OpenedArchive(TestArchive archive, String... options) throws InterruptedException {
        var terminal = new Terminal(
                InputStream.nullInputStream(),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                null);
        String[] words = TestArchive.with(
                new String[] {
                    "open", "--no-browser", "--archive", archive.folder().toString()
                },
                options);
        thread = Thread.ofPlatform().start(() -> status.complete(new Main(terminal, archive.clock()).run(words)));
        while (linkIn(out()).isEmpty() && thread.isAlive()) {
            thread.join(20);
        }
        link = linkIn(out()).orElseThrow(() -> new AssertionError(out() + err()));
    }

    public static Optional<URI> linkIn(String output) {
        return LINK.matcher(output).results().findFirst().map(found -> URI.create(found.group(1)));
    }

    /** The login link, from its path on. */
    public String link() {
        return link.getRawPath() + "?" + link.getRawQuery();
    }

    public int port() {
        return link.getPort();
    }

    @Override
    public String url(String path) {
        return "http://" + link.getAuthority() + path;
    }

    public String out() {
        return out.toString(UTF_8);
    }

    public String err() {
        return err.toString(UTF_8);
    }

    /** Waits for the command to end, and gives its exit status. */
    public int awaitEnd() {
        return status.copy().orTimeout(2, TimeUnit.MINUTES).join();
    }

    @Override
    public void close() {
        thread.interrupt();
        assertThat(awaitEnd()).as(this::err).isZero();
    }
}
