package org.baoku.cli;

import org.baoku.model.Bilingual;
import org.baoku.model.Texts;
import org.baoku.ocr.OcrJob;
import org.baoku.ocr.OcrReport;
import org.baoku.ocr.OcrRequest;
import org.baoku.ocr.page.Tesseract;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "ocr")
final class OcrCommand extends BaokuCommand {
    @Option(names = "--collection", paramLabel = "C")
    private @Nullable String collection;

    @Option(names = "--language", paramLabel = "L")
    private String language = "";

    @Option(names = "--again")
    private boolean again;

    @Option(names = "--time-limit", paramLabel = "SECONDS")
    private long seconds = OcrRequest.USUAL_SECONDS;

    @Override
    public Integer call() {
        try (var shutdown = new Shutdown();
                var archive = open()) {
            var request = new OcrRequest(
                    chosen(archive, collection), language, again, OcrRequest.timeLimit(seconds), author());
            var job = new OcrJob(archive, request, Tesseract.find(System.getenv()));
            Thread.startVirtualThread(() -> {
                shutdown.await();
                job.stop();
            });
            OcrReport report;
            try (var view = new View(terminal())) {
                report = job.run(view);
            } finally {
                shutdown.ask();
            }
            int published = report.changes().isEmpty() || Shutdown.isUnderWay() ? Main.DONE : publish(archive);
            terminal().print(report.describe());
            if (!report.changes().isEmpty()) {
                terminal().print("ocr.savedAs", report.changes().size(), Texts.listed(report.changes()));
            }
            terminal().out().flush();
            return report.read() < report.total() ? Main.DONE_WITH_PROBLEMS : published;
        }
    }

    /** A bar on a terminal. A log gets a line for each hundredth of the pages, since the job may take days. */
    private static final class View implements OcrJob.Listener, AutoCloseable {
        private final Terminal terminal;
        private final Progress progress;
        private long shown = -1;

        View(Terminal terminal) {
            this.terminal = terminal;
            this.progress = new Progress(terminal);
        }

        @Override
        public void progress(OcrReport soFar) {
            if (soFar.total() == 0) {
                return;
            }
            if (shown < 0) {
                progress.start(Texts.both("ocr.reading"), soFar.total());
            }
            progress.stepTo(soFar.done());
            long percent = 100L * soFar.done() / soFar.total();
            if (percent > shown && !terminal.isInteractive()) {
                progress.say(Texts.both("ocr.progress", soFar.done(), soFar.total()));
            }
            shown = percent;
        }

        @Override
        public void problem(Bilingual problem) {
            progress.say(Texts.both("cli.warning", problem));
        }

        @Override
        public void waiting() {
            progress.say(Texts.both("cli.waitingForChange"));
        }

        @Override
        public void close() {
            progress.close();
        }
    }
}
