package org.baoku.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.GraphicsEnvironment;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** A start from the desktop: {@code open}, on an archive in the user's documents, with dialogs for a terminal. */
final class DoubleClick {
    private static final String LOG = "baoku.log";
    private static final Pattern XDG_DOCUMENTS = Pattern.compile("(?m)^XDG_DOCUMENTS_DIR=\"(.+)\"");

    /** What {@code TERM} may be in a desktop session itself, outside any terminal's window. */
    private static final Set<String> NO_TERMINAL = Set.of("", "linux", "dumb");

    private static volatile boolean underWay;

    private DoubleClick() {}

    /** Ask before {@code java.awt.headless} is set. */
    static boolean started(String... arguments) {
        return arguments.length == 0
                && !Terminal.ofProcess().isInteractive()
                && isFromDesktop(
                        System.getProperty("os.name"),
                        ProcessHandle.current().info().command().orElse(""),
                        System.getenv())
                && !GraphicsEnvironment.isHeadless();
    }

    /** Tells a double click from {@code baoku | more}, which has no console either. */
    static boolean isFromDesktop(String system, String program, Map<String, String> environment) {
        return system.startsWith("Windows")
                ? program.toLowerCase(Locale.ROOT).endsWith("javaw.exe")
                : NO_TERMINAL.contains(environment.getOrDefault("TERM", ""));
    }

    /** Serves until it is stopped, and then ends the process. */
    static void open() {
        underWay = true;
        Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
        Path folder = archiveFolder(Path.of(System.getProperty("user.home")), System.getenv());
        keepLogIn(folder);
        var said = new ByteArrayOutputStream();
        var terminal = new Terminal(
                InputStream.nullInputStream(),
                new PrintStream(OutputStream.nullOutputStream(), false, UTF_8),
                new PrintStream(said, true, UTF_8),
                null,
                Terminal.ofProcess().texts());
        int status = new Main(terminal, Clock.systemUTC()).run("open", "--archive", folder.toString());
        if (Shutdown.isUnderWay()) {
            return;
        }
        if (status == Main.REFUSED) {
            System.err.print(said.toString(UTF_8));
            show(terminal.texts()
                    .text("start.couldNotStart", said.toString(UTF_8).strip()));
        }
        System.exit(status);
    }

    /** After a double click, shows a text that can be copied, and waits for it to be read. Else does nothing. */
    static void show(String text) {
        if (underWay) {
            var area = new JTextArea(text, 8, 56);
            area.setEditable(false);
            area.setLineWrap(true);
            area.setWrapStyleWord(true);
            JOptionPane.showMessageDialog(null, new JScrollPane(area), "Baoku", JOptionPane.WARNING_MESSAGE);
        }
    }

    /** On Windows it is the local Documents even where OneDrive has another, since a synchronised ledger is not safe. */
    static Path archiveFolder(Path home, Map<String, String> environment) {
        String chosen = environment.getOrDefault("BAOKU_ARCHIVE", "");
        return chosen.isBlank()
                ? namedDocuments(home).orElse(home.resolve("Documents")).resolve("Baoku")
                : Path.of(chosen);
    }

    /** A Linux desktop names the folder in the user's language, as 文件. */
    private static Optional<Path> namedDocuments(Path home) {
        try {
            return XDG_DOCUMENTS
                    .matcher(Files.readString(home.resolve(".config/user-dirs.dirs")))
                    .results()
                    .findFirst()
                    .map(found -> home.resolve(found.group(1).replaceFirst("^\\$HOME/?", "")));
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    private static void keepLogIn(Path folder) {
        try {
            var file = Files.createDirectories(folder).resolve(LOG).toFile();
            System.setErr(new PrintStream(new FileOutputStream(file, true), true, UTF_8));
        } catch (IOException unwritable) {
            // Opening the archive meets this too, and says so in a dialog.
        }
    }
}
