package org.baoku.upkeep.crash;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.cli.Main;
import org.baoku.cli.Terminal;
import org.baoku.publish.DerivedFolder;
import org.baoku.publish.Publisher;
import org.baoku.testing.Edits;

/** Does the steps of a {@link Job}: in the process that is killed, and in the test's own to finish them. */
public final class Victim {
    /** Said after each step. */
    static final String DONE = "step done";

    /** Starts a step that is no command, but a save in the back office of a server that publishes meanwhile. */
    static final String RETITLE = "retitle ";

    private Victim() {}

    /** Takes the archive's folder, and then the steps. */
    public static void main(String[] arguments) {
        List<String> steps = List.of(arguments).subList(1, arguments.length);
        run(Path.of(arguments[0]), steps, System.out, () -> System.out.println(DONE));
    }

    /** In a command, {@code ./} stands for the archive's folder. */
    static void run(Path folder, List<String> steps, PrintStream out, Runnable afterEach) {
        if (!steps.isEmpty() && steps.getFirst().startsWith(RETITLE)) {
            editWhilePublishing(folder, steps, afterEach);
            return;
        }
        for (String step : steps) {
            var words = new ArrayList<>(List.of(step.split(" ", -1)));
            words.replaceAll(word ->
                    word.startsWith("./") ? folder.resolve(word.substring(2)).toString() : word);
            words.addAll(List.of("--archive", folder.toString(), "--verbose"));
            var messages = new ByteArrayOutputStream();
            var terminal =
                    new Terminal(InputStream.nullInputStream(), out, new PrintStream(messages, true, UTF_8), null);
            int status = new Main(terminal, Clock.systemUTC()).run(words.toArray(String[]::new));
            // The archive of format 1 has held records, for which a remap exits with 1.
            if (status > (step.equals("remap") ? 1 : 0)) {
                throw new AssertionError(step + " exited with " + status + ": " + messages.toString(UTF_8));
            }
            afterEach.run();
        }
    }

    private static void editWhilePublishing(Path folder, List<String> steps, Runnable afterEach) {
        try (var archive = Archive.open(folder, Clock.systemUTC());
                var publisher = Publisher.tryOpen(archive, DerivedFolder.of(archive), false)
                        .orElseThrow()) {
            publisher.follow();
            for (String step : steps) {
                Edits.retitle(archive, "1", step.substring(RETITLE.length()));
                afterEach.run();
            }
            publisher.awaitCurrent(Duration.ofMinutes(1));
        }
    }
}
