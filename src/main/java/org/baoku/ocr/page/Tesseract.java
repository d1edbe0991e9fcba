package org.baoku.ocr.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.disk.Disk;
import org.baoku.disk.Program;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;

/** The Tesseract that is installed, with its models. */
@Internal
public final class Tesseract {
    /** Names the program, where it is not on the PATH. */
    public static final String VARIABLE = "BAOKU_TESSERACT";

    /** One page a core is faster than Tesseract's own threads. */
    private static final Map<String, String> ONE_THREAD = Map.of("OMP_THREAD_LIMIT", "1");

    private static final Duration TO_ANSWER = Duration.ofSeconds(60);

    /** What a picture holds, as Tesseract's page segmentation modes have it. */
    enum Layout {
        PAGE("3"),
        SCATTERED("11"),
        LINE("13");

        private final String mode;

        Layout(String mode) {
            this.mode = mode;
        }
    }

    private final Program program;
    private final List<String> installed;

    private Tesseract(Program program, List<String> installed) {
        this.program = program;
        this.installed = installed;
    }

    /** Refuses, and says what to install, if there is none that works. */
    public static Tesseract find(Map<String, String> environment) {
        String named = environment.getOrDefault(VARIABLE, "").strip();
        Program program = named.isEmpty()
                ? usualPlaces(environment).orElseThrow(() -> Refusal.of("ocr.noTesseract", VARIABLE))
                : new Program(Path.of(named).toAbsolutePath().toString());
        if (!program.isInstalled()) {
            throw Refusal.of("ocr.notAtVariable", VARIABLE, named);
        }
        Path scratch = Disk.scratchFolder("ocr");
        try {
            var answer = program.run(List.of("--list-langs"), scratch, ONE_THREAD, TO_ANSWER);
            if (answer.status() != 0) {
                throw new IOException(lastWords(answer));
            }
            return new Tesseract(
                    program,
                    answer.output()
                            .lines()
                            .map(String::strip)
                            .filter(line -> line.matches("\\w[\\w/-]*") && !line.equals("osd"))
                            .toList());
        } catch (IOException | TimeoutException e) {
            throw Refusal.because(e, "ocr.brokenTesseract", String.valueOf(e.getMessage()));
        } finally {
            Disk.delete(scratch);
        }
    }

    /** The Windows installer does not add to the PATH, and a program started from the Finder lacks Homebrew's. */
    private static Optional<Program> usualPlaces(Map<String, String> environment) {
        Stream<String> onWindows = Stream.of("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA")
                .flatMap(variable -> Stream.ofNullable(environment.get(variable)))
                .flatMap(folder -> Stream.of(Path.of(folder), Path.of(folder, "Programs")))
                .map(folder ->
                        folder.resolve("Tesseract-OCR").resolve("tesseract.exe").toString());
        return Stream.of(
                        Stream.of("tesseract"),
                        onWindows,
                        Stream.of("/opt/homebrew/bin/tesseract", "/usr/local/bin/tesseract"))
                .flatMap(places -> places)
                .limit(System.getProperty(Program.FOLDERS) == null ? Long.MAX_VALUE : 1)
                .map(Program::new)
                .filter(Program::isInstalled)
                .findFirst();
    }

    /** The codes of its models. */
    public List<String> installed() {
        return installed;
    }

    public List<String> missing(Models models) {
        return models.needed().stream()
                .filter(code -> !installed.contains(code))
                .toList();
    }

    /** The lines of each of some pictures in a folder. Their names must be Baoku's own. */
    List<List<Reading>> read(Path folder, List<String> pictures, List<String> codes, Layout layout, Duration limit)
            throws IOException, TimeoutException {
        Files.write(folder.resolve("pictures.txt"), pictures);
        var arguments = new ArrayList<>(List.of("pictures.txt", "result", "-l", String.join("+", codes)));
        arguments.addAll(List.of("--psm", layout.mode, "--dpi", "300", "-c", "tessedit_create_tsv=1"));
        if (layout == Layout.LINE) {
            // Else it reads each doubtful line again as white on black.
            arguments.addAll(List.of("-c", "tessedit_do_invert=0"));
        }
        var answer = program.run(arguments, folder, ONE_THREAD, limit);
        if (answer.status() != 0 || answer.output().contains("Failed loading language")) {
            throw new IOException(lastWords(answer));
        }
        return Tsv.read(Files.readAllLines(folder.resolve("result.tsv")), pictures.size());
    }

    private static String lastWords(Program.Result answer) {
        List<String> lines = answer.output().strip().lines().toList();
        return lines.stream()
                .skip(Math.max(0, lines.size() - 3))
                .collect(Collectors.joining(" ", "", " (exit " + answer.status() + ")"))
                .strip();
    }
}
