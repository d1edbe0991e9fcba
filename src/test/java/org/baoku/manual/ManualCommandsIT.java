package org.baoku.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.baoku.testing.BaokuProcess;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the commands of the README and the tutorials as they are printed, in a shell, beside the launcher and the
 * examples. A command must end with 0, unless its comment says {@code exit 1}. One that serves gets a free port and no
 * browser, and is stopped once it has answered. Maven is not run.
 */
class ManualCommandsIT {
    private static final List<String> LINKED = List.of("baoku", "examples");
    private static final Pattern COMMENT = Pattern.compile(" +# .*");
    private static final Map<String, String> ENVIRONMENT =
            Map.of("BAOKU_JAVA_OPTS", String.join(" ", BaokuProcess.QUICK_START), "BAOKU_LANG", "en");

    @TempDir
    Path folder;

    private final List<String> printed = new ArrayList<>();
    private final List<String> homePages = new ArrayList<>();

    @BeforeEach
    void linkToTheProject() throws IOException {
        for (String name : LINKED) {
            Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
        }
    }

    @AfterEach
    void unlink() throws IOException {
        for (String name : LINKED) {
            Files.delete(folder.resolve(name));
        }
    }

    @Test
    void theReadmeServesTheExamplesAndMakesADelivery() throws IOException, InterruptedException {
        var readme = ManualPage.read(Path.of("README.md"));
        assertThat(withoutComments(ManualPage.read(Path.of("README.zh-TW.md")))).isEqualTo(withoutComments(readme));

        follow(readme);

        assertThat(homePages).hasSize(2).allSatisfy(home -> assertThat(home).contains("/collections/photos"));
        assertThat(homePages.getLast()).contains("/collections/wangchao_daily");
        assertThat(deliveredRecords()).hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/tutorial.md", "docs/tutorial.zh-TW.md"})
    void theTutorialEndsInTheDeliveryThatItShows(String file) throws IOException, InterruptedException {
        var tutorial = ManualPage.read(Path.of(file));

        follow(tutorial);

        assertThat(printed).containsAll(tutorial.lines("text"));
        assertThat(printed).noneMatch(line -> line.startsWith("Warning"));
        assertThat(homePages).hasSize(2).last().asString().contains("/records/postcards/P-03");
        List<String> records = deliveredRecords();
        assertThat(records).hasSize(6).noneMatch(xml -> xml.contains("Nobody") || xml.contains("黃無此"));
        assertThat(records.getFirst()).contains(tutorial.lines("xml"));
    }

    private static List<String> withoutComments(ManualPage page) {
        return page.commands().stream()
                .map(command -> COMMENT.matcher(command).replaceFirst(""))
                .toList();
    }

    private void follow(ManualPage page) throws IOException, InterruptedException {
        for (String command : page.commands()) {
            if (command.matches("\\./baoku (demo|open|serve)\\b.*")) {
                serve(COMMENT.matcher(command).replaceFirst(""));
            } else if (!command.startsWith("mvn ")) {
                run(command);
            }
        }
    }

    private void run(String command) throws IOException, InterruptedException {
        try (var shell = start(command)) {
            int status = shell.await();
            String output = shell.out() + shell.err();
            assertThat(status).as("%s%n%s", command, output).isEqualTo(command.contains("# exit 1") ? 1 : 0);
            printed.addAll(output.lines().toList());
        }
    }

    private void serve(String command) throws IOException, InterruptedException {
        String options = command.startsWith("./baoku open") ? " --port 0 --no-browser" : " --port 0";
        try (var server = start("exec " + command + options)) {
            homePages.add(server.awaitServing().body("/"));
            server.terminate();
        }
    }

    private BaokuProcess start(String script) throws IOException {
        // A file keeps its Chinese under any locale, which an argument would not.
        Path file = Files.writeString(folder.resolve("command.sh"), script + "\n");
        return new BaokuProcess(List.of("sh", file.toString()), folder, ENVIRONMENT);
    }

    private List<String> deliveredRecords() throws IOException {
        var records = new ArrayList<String>();
        try (var zip = new ZipFile(folder.resolve("delivery.zip").toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (entry.getName().endsWith(".xml")) {
                    records.add(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
                }
            }
        }
        return records;
    }
}
