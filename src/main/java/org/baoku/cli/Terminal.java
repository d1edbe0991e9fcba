package org.baoku.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A command's streams, all in UTF-8 whatever the locale.
 *
 * @param out for results
 * @param err for progress and messages
 * @param console present if a person is there to watch and to answer
 * @param texts the user's language, for all but the results that go to a file or a program
 */
public record Terminal(
        InputStream in,
        PrintStream out,
        PrintStream err,
        @Nullable Console console,
        @Internal Texts texts) {
    @Internal
    public Terminal {}

    /** One that speaks English. */
    public Terminal(InputStream in, PrintStream out, PrintStream err, @Nullable Console console) {
        this(in, out, err, console, Texts.ENGLISH);
    }

    static Terminal ofProcess() {
        var err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        var out = new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, UTF_8);
        return new Terminal(System.in, out, err, realConsole(), Locales.textsFor(System.getenv(), Locale.getDefault()));
    }

    /** Java 22 to 24 give a console even where there is no terminal, unless asked for the plain one. */
    @SuppressWarnings("SystemConsoleNull")
    private static @Nullable Console realConsole() {
        System.setProperty("jdk.console", "java.base");
        return System.console();
    }

    boolean isInteractive() {
        return console != null;
    }

    /** The language of standard output. Scripts read what is piped, so that is English. */
    Texts results() {
        return isInteractive() ? texts : Texts.ENGLISH;
    }

    /** A line of the result. */
    void print(String key, @Nullable Object... arguments) {
        out.println(results().text(key, arguments));
    }

    void print(Bilingual line) {
        out.println(results().of(line));
    }

    /** A message on standard error. */
    void tell(String key, @Nullable Object... arguments) {
        err.println(texts.text(key, arguments));
    }

    void tell(Bilingual message) {
        err.println(texts.of(message));
    }

    /** One line of standard input, or nothing at its end. */
    String readLine() {
        try {
            return Objects.toString(new BufferedReader(new InputStreamReader(in, UTF_8)).readLine(), "");
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read standard input", e);
        }
    }

    /** The choice that a person picks by its number; empty if there is nobody, or they pick none. */
    Optional<String> choose(Bilingual question, List<String> choices) {
        if (!isInteractive()) {
            return Optional.empty();
        }
        tell(question);
        for (int i = 0; i < choices.size(); i++) {
            err.printf("  %d. %s%n", i + 1, choices.get(i));
        }
        err.print(texts.text("cli.typeNumber"));
        err.flush();
        String typed = readLine().strip();
        return IntStream.range(0, choices.size())
                .filter(i -> typed.equals(String.valueOf(i + 1)))
                .mapToObj(choices::get)
                .findFirst();
    }

    boolean confirm(Bilingual question) {
        if (!isInteractive()) {
            return false;
        }
        err.print(texts.of(question) + " [y/N] ");
        err.flush();
        return readLine().strip().matches("(?i)y|yes|是");
    }
}
