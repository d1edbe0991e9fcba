package org.baoku.web.admin.ocr;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.baoku.archive.Failures;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.ocr.OcrJob;
import org.baoku.ocr.OcrReport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A job that goes on in the background, whether or not its page is open. */
@Internal
public final class OcrRun implements OcrJob.Listener {
    private static final Logger LOG = LoggerFactory.getLogger(OcrRun.class);
    private static final int MOST_PROBLEMS = 100;

    /**
     * A run at one moment.
     *
     * @param report null until the pages are counted
     * @param problems the first few; the log has them all
     * @param failure what ended the whole run
     */
    public record State(
            boolean underWay,
            boolean stopping,
            @Nullable OcrReport report,
            List<Bilingual> problems,
            @Nullable Bilingual failure) {}

    private final OcrJob job;
    private final Thread thread;
    private final List<Bilingual> problems = new ArrayList<>();
    private boolean underWay = true;
    private boolean stopping;
    private @Nullable OcrReport report;
    private @Nullable Bilingual failure;

    /** The last step runs before the run counts as ended. */
    OcrRun(OcrJob job, Runnable lastStep) {
        this.job = job;
        this.thread = Thread.ofPlatform().name("ocr").daemon().unstarted(() -> work(lastStep));
    }

    void start() {
        thread.start();
    }

    private void work(Runnable lastStep) {
        Bilingual reason = null;
        try {
            progress(job.run(this));
            lastStep.run();
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!(e instanceof Refusal)) {
                LOG.error("OCR failed", e);
            }
            reason = Failures.reason(e);
        } finally {
            end(reason);
        }
    }

    private synchronized void end(@Nullable Bilingual reason) {
        failure = reason;
        underWay = false;
    }

    synchronized State state() {
        return new State(underWay, stopping, report, List.copyOf(problems), failure);
    }

    synchronized void stop() {
        stopping = true;
        job.stop();
    }

    void awaitEnd(Duration patience) {
        try {
            thread.join(patience);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public synchronized void progress(OcrReport soFar) {
        report = soFar;
    }

    @Override
    public synchronized void problem(Bilingual problem) {
        LOG.warn("OCR: {}", problem.en());
        if (problems.size() < MOST_PROBLEMS) {
            problems.add(problem);
        }
    }
}
