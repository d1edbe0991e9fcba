package org.baoku.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.cli.Main;
import org.baoku.cli.Terminal;
import org.baoku.demo.DemoArchive;

/** A real archive in a folder, driven through the command line without a new process. All its records are fictional. */
public record TestArchive(Path folder, Clock clock) {
    public static final String NEWS_HEADER = "autoid,date,hotline,subhotline,author,paperid,pagename,document\n";

    public record Run(int status, String out, String err) {}

    public TestArchive(Path folder) {
        this(folder, Clock.systemUTC());
    }

    /** The archive that {@code baoku demo} serves, with the base URL {@code http://localhost:8080}. */
    public static TestArchive demo(Path folder) {
        DemoArchive.build(folder, "http://localhost:8080", Clock.systemUTC());
        return new TestArchive(folder);
    }

    /** One row of the news profile, with a paper and a section. */
    public static String news(String id, String date, String title) {
        return "%s,%s,%s,,林虛構,虛構日報,體育,這是虛構的內文。\n".formatted(id, date, title);
    }

    public Run run(String... words) {
        return runWithInput("", words);
    }

    public Run runWithInput(String input, String... words) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        var terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                null);
        int status = new Main(terminal, clock).run(with(words, "--archive", folder.toString()));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a command that must exit with 0, and gives its standard output. */
    public String ok(String... words) {
        Run run = run(with(words, "--verbose"));
        assertThat(run.status)
                .as("%s%n%s%s", String.join(" ", words), run.out, run.err)
                .isZero();
        return run.out;
    }

    /** Runs a command that must be refused without a stack trace, and gives its message. */
    public String refused(String... words) {
        Run run = run(words);
        assertThat(run.status)
                .as("%s%n%s%s", String.join(" ", words), run.out, run.err)
                .isEqualTo(2);
        assertThat(run.err).doesNotContain("\tat ", "Baoku failed");
        return run.err;
    }

    /** Ingests a table into a collection of a profile. */
    public Run ingest(String collection, String profile, String table, String... options) {
        String file = write(collection + ".csv", table).toString();
        return run(with(new String[] {"ingest", file, "--collection", collection, "--profile", profile}, options));
    }

    /** Ingests rows under {@link #NEWS_HEADER} into the collection {@code news}. */
    public Run ingestNews(String rows, String... options) {
        return ingest("news", "news", NEWS_HEADER + rows, with(options, "--default", "rights=虛構報社"));
    }

    public String show(String record, String format) {
        return ok("show", record, "--format", format);
    }

    /** The answer to a SELECT query, a row to a line, without CSV's header and quotes. */
    public List<String> select(String query) {
        return ok("query", query, "--format", "csv")
                .replace("\"", "")
                .lines()
                .skip(1)
                .toList();
    }

    public Path write(String path, String text) {
        try {
            Path file = folder.resolve(path);
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String read(String path) {
        try {
            return Files.readString(folder.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Replaces some text that a file must have. */
    public void edit(String path, String old, String replacement) {
        String text = read(path);
        assertThat(text).contains(old);
        write(path, text.replace(old, replacement));
    }

    public Archive open() {
        return Archive.open(folder, clock);
    }

    public TestServer serve() {
        return new TestServer(open());
    }

    public static String[] with(String[] words, String... more) {
        return Stream.concat(Stream.of(words), Stream.of(more)).toArray(String[]::new);
    }
}
