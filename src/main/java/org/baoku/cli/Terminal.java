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
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A command's streams, all in UTF-8 whatever the locale.
 *
 * @param out for results
 * @param err for progress and messages
 * @param console present if a person is there to watch and to answer
 */
public record Terminal(
        InputStream in,
        PrintStream out,
        PrintStream err,
        @Nullable Console console) {
    static Terminal ofProcess() {
        var err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        var out = new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, UTF_8);
        return new Terminal(System.in, out, err, realConsole());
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

    /** One line of standard input, or nothing at its end. */
    String readLine() {
        try {
            return Objects.toString(new BufferedReader(new InputStreamReader(in, UTF_8)).readLine(), "");
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read standard input", e);
        }
    }

    /** The choice that a person picks by its number; empty if there is nobody, or they pick none. */
    Optional<String> choose(String question, List<String> choices) {
        if (!isInteractive()) {
            return Optional.empty();
        }
        err.println(question);
        for (int i = 0; i < choices.size(); i++) {
            err.printf("  %d. %s%n", i + 1, choices.get(i));
        }
        err.print("Type a number, or nothing to stop: ");
        err.flush();
        String typed = readLine().strip();
        return IntStream.range(0, choices.size())
                .filter(i -> typed.equals(String.valueOf(i + 1)))
                .mapToObj(choices::get)
                .findFirst();
    }

    boolean confirm(String question) {
        if (!isInteractive()) {
            return false;
        }
        err.print(question + " [y/N] ");
        err.flush();
        return readLine().strip().matches("(?i)y|yes");
    }
}
