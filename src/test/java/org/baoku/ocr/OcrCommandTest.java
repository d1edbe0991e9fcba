package org.baoku.ocr;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baoku.cli.Main;
import org.baoku.disk.Program;
import org.baoku.ingest.Observer;
import org.baoku.ingest.TextChange;
import org.baoku.ledger.TextSource;
import org.baoku.model.PageText;
import org.baoku.model.RecordKey;
import org.baoku.model.StoredFile;
import org.baoku.ocr.page.Tesseract;
import org.baoku.testing.BaokuProcess;
import org.baoku.testing.Eventually;
import org.baoku.testing.Programs;
import org.baoku.testing.TestArchive;
import org.baoku.testing.Typesetter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code baoku ocr} on fictional notices. */
class OcrCommandTest {
    private static final String HEADER = "open-from,identifier,paper,date,rights,language,scans-open,scan\n";
    private static final String NOTICE = " will be open to all visitors\nfrom nine in the morning until sunset.";

    @TempDir
    private Path temporary;

    private TestArchive folder;

    @BeforeEach
    void printTheScans() {
        Typesetter.requireTesseract();
        folder = new TestArchive(temporary.resolve("archive"));
        print("--psm.png", 200, "The lighthouse");
        print("ferry.png", 200, "The ferry");
        print("large.png", 800, "The market");
        new Typesetter(300, 300).save(temporary.resolve("scans/blank.png"));
    }

    private void print(String name, int height, String subject) {
        new Typesetter(800, height)
                .across(40, 40, 32, subject + NOTICE)
                .save(temporary.resolve("scans").resolve(name));
    }

    private static String row(String id, String language, String scan) {
        return "," + id + ",虛構報,1969-08-25,虛構報社," + language + ",是," + scan + "\n";
    }

    private void ingest(String... rows) {
        folder.ingest(
                "papers",
                "newspaper",
                HEADER + String.join("", rows),
                "--files",
                temporary.resolve("scans").toString());
    }

    private void ingestThree() {
        ingest(row("a", "en", "--psm.png"), row("b", "en", "ferry.png"), row("c", "en", "large.png"));
    }

    private StoredFile file(String id) {
        try (var archive = folder.open()) {
            long latest = archive.ledger()
                    .holdings()
                    .state(new RecordKey("papers", id))
                    .latest();
            try (var versions = archive.ledger().history().versions(latest, latest)) {
                return versions.findFirst().orElseThrow().submission().files().getFirst();
            }
        }
    }

    private String text(String id) {
        return file(id).text(1).map(PageText::plain).orElse("unread");
    }

    @Test
    void openClosedAndHeldScansAreReadOnceInOneChangeAndOnlyTheOpenTextIsPublic() {
        ingest(
                row("open", "English", "--psm.png"),
                row("twin", "en", "--psm.png"),
                row("closed", "en", "ferry.png").replace("是", "否"),
                "2999-01-01" + row("held", "en", "large.png"),
                row("blank", "", "blank.png"));

        TestArchive.Run run = folder.run("ocr");

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("4 pages read (1 without any text), 0 failed.", "Saved as change 2.");
        assertThat(run.err()).contains("0 of 4 pages done", "4 of 4 pages done");
        assertThat(List.of(text("open"), text("twin"))).containsOnly("The lighthouse" + NOTICE);
        assertThat(text("closed")).isEqualTo("The ferry" + NOTICE);
        assertThat(text("held")).isEqualTo("The market" + NOTICE);
        assertThat(text("blank")).isEmpty();
        assertThat(String.join("", folder.select("SELECT ?o { ?s ?p ?o }")))
                .contains("lighthouse")
                .doesNotContain("The ferry", "The market");
        assertThat(folder.ok("ocr")).contains("There is no page to read.");

        folder.ok("undo", "2");
        assertThat(text("open")).isEqualTo("unread");
    }

    @Test
    void readingAgainReplacesOnlyWhatOcrRead() {
        ingest(row("a", "en", "--psm.png"), row("b", "en", "ferry.png"));
        List<TextChange.Entry> texts = List.of(entry("a", PageText.Origin.OCR), entry("b", PageText.Origin.STAFF));
        try (var archive = folder.open()) {
            new TextChange(archive, TextSource.OCR.note("papers", "ada"), Observer.NONE).offer(texts);
        }

        assertThat(folder.ok("ocr", "--again", "--language", "英文")).contains("1 page read");

        assertThat(text("a")).startsWith("The lighthouse");
        assertThat(text("b")).isEqualTo("earlier");
        assertThat(folder.folder().resolve("ocr/read")).isEmptyDirectory();
    }

    private TextChange.Entry entry(String id, PageText.Origin origin) {
        return new TextChange.Entry(
                new RecordKey("papers", id),
                file(id).sha256(),
                new PageText(1, origin, List.of(new PageText.Line("earlier", null))));
    }

    @Test
    void aLanguageThatIsNotInstalledIsNamedAndTheRestAreRead() {
        // Tesseract has no model for Zulu, so no machine has it installed.
        ingest(row("a", "zu", "--psm.png"), row("b", "en", "ferry.png"));
        assertThat(folder.refused("ocr", "--language", "zu")).contains("apt install tesseract-ocr-zul");
        assertThat(folder.refused("ocr", "--language=-c x")).contains("\"-c x\" is not a language", "chi_tra");
        assertThat(folder.refused("ocr", "--time-limit", "0")).contains("from 1 to");

        TestArchive.Run run = folder.run("ocr");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("1 page is left unread, from papers/a on", "tesseract-ocr-zul");
        assertThat(text("b")).startsWith("The ferry");
        assertThat(folder.refused("ocr")).contains("tesseract-ocr-zul");
    }

    @Test
    void aPageThatFailsIsNamedAndTheRestGoOn() throws Exception {
        ingestThree();

        try (var process = start(onLargePage("echo 'no room'; exit 3"), "ocr")) {
            assertThat(process.await()).isEqualTo(1);
            assertThat(process.err()).contains("papers/c: page 1 of large.png was not read", "no room (exit 3)");
            assertThat(process.out()).contains("2 pages read, 1 failed.");
        }
        assertThat(text("c")).isEqualTo("unread");
    }

    @Test
    void aPageOverItsTimeIsNamedAndLeftForTheNextRun() throws Exception {
        ingest(row("c", "en", "large.png"));

        try (var process = start(hanging(), "ocr", "--time-limit", "2")) {
            assertThat(process.await()).isEqualTo(1);
            assertThat(process.err()).contains("page 1 of large.png was not read. It took longer than 2 seconds");
        }
        assertThat(hung()).isEmpty();
        assertThat(folder.ok("ocr")).contains("1 page read");
    }

    @Test
    void afterAKillOnlyTheUnfinishedPageIsRead() throws Exception {
        ingestThree();
        try (var process = start(hanging(), "ocr")) {
            awaitTheLargePage();
            assertThat(folder.refused("ocr")).contains("already running");
            assertThat(folder.ingestNews(TestArchive.news("1", "1969-08-25", "虛構消息"))
                            .status())
                    .as("another change, made while a page is being read")
                    .isZero();
            process.kill();
        } finally {
            hung().ifPresent(ProcessHandle::destroyForcibly);
        }
        assertThat(text("a")).isEqualTo("unread");
        Files.delete(temporary.resolve("calls"));

        try (var process = start(onLargePage("true"), "ocr")) {
            assertThat(process.succeed()).contains("3 pages read, 0 failed. 2 of them were kept from an earlier run.");
        }

        assertThat(Files.readAllLines(temporary.resolve("calls"))).hasSize(1);
        assertThat(text("a")).isEqualTo("The lighthouse" + NOTICE);
        assertThat(folder.folder().resolve("ocr/scratch")).doesNotExist();
    }

    @Test
    void aStopEndsTesseractAndSavesTheFinishedPages() throws Exception {
        ingestThree();

        try (var process = start(hanging(), "ocr")) {
            awaitTheLargePage();
            process.terminate();
            assertThat(process.out()).contains("2 pages read, 0 failed. Stopped with 1 left");
        }

        assertThat(hung()).isEmpty();
        assertThat(text("b")).startsWith("The ferry");
    }

    @Test
    void withoutTesseractItSaysWhatToInstall() throws Exception {
        ingestThree();

        try (var process = start("", "ocr")) {
            assertThat(process.await()).isEqualTo(2);
            assertThat(process.err())
                    .contains("Windows:", "brew install tesseract", "apt install tesseract-ocr", Tesseract.VARIABLE);
        }
    }

    private void awaitTheLargePage() throws InterruptedException {
        Eventually.holds(() -> {
            assertThat(folder.folder().resolve("ocr/read").toFile().list((in, name) -> name.endsWith(".txt")))
                    .hasSize(2);
            assertThat(folder.folder().resolve("ocr/scratch").toFile().list()).hasSize(1);
            assertThat(temporary.resolve("pid")).isNotEmptyFile();
        });
    }

    private Optional<ProcessHandle> hung() throws IOException {
        Path pid = temporary.resolve("pid");
        return Files.exists(pid)
                ? ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()))
                : Optional.empty();
    }

    private String hanging() throws IOException {
        return onLargePage("echo $$ > '" + temporary.resolve("pid") + "'; exec sleep 300");
    }

    /** The real Tesseract, behind a script that counts the pages and does something else first for the large one. */
    private String onLargePage(String command) throws IOException {
        Programs.require("sh");
        Path script = Files.writeString(temporary.resolve("wrapper"), """
                #!/bin/sh
                if [ -f page.pgm ]; then
                  echo page >> '%s'
                  if [ "$(wc -c < page.pgm)" -gt 600000 ]; then %s; fi
                fi
                exec '%s' "$@"
                """.formatted(
                        temporary.resolve("calls"), command, Programs.require("tesseract")));
        assertThat(script.toFile().setExecutable(true)).isTrue();
        return script.toString();
    }

    /** In a process that finds no Tesseract but the one that is named. */
    private BaokuProcess start(String tesseract, String... words) throws IOException {
        var command = new ArrayList<>(List.of(BaokuProcess.JAVA, "-D" + Program.FOLDERS + "=" + temporary));
        command.addAll(BaokuProcess.QUICK_START);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(words));
        return new BaokuProcess(command, folder.folder(), Map.of(Tesseract.VARIABLE, tesseract));
    }
}
