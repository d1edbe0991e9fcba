package org.baoku.imports;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.baoku.archive.Failures;
import org.baoku.imports.Standing.Account;
import org.baoku.imports.Standing.Ending;
import org.baoku.ingest.IngestReport;
import org.baoku.ingest.IngestRequest;
import org.baoku.ingest.IngestRequest.Flag;
import org.baoku.ingest.Surprises;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.plan.IngestPlan;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs imports in the background, and clears away old uploads. Closing it rolls back those that are under way. */
public final class Runner implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Runner.class);

    private final ExecutorService workers = Executors.newFixedThreadPool(
            2, Thread.ofPlatform().name("import-", 1).daemon().factory());
    private final ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("import-progress").daemon().factory());
    private final Planners planners = new Planners();
    private final Runnable afterChange;
    private final Future<?> sweeping;

    /** {@code afterChange} is run between an import's commit and its being shown as done. */
    public Runner(Trays trays, Runnable afterChange) {

        this.afterChange = afterChange;
        sweeping = ticker.scheduleWithFixedDelay(
                () -> {
                    planners.clear();
                    trays.sweep();
                },
                0,
                1,
                TimeUnit.HOURS);
    }

    /**
     * Starts the run that follows the one which a user was looking at; false if another has followed it already.
     *
     * @param seen that run's number, or 0 before the first
     */
    public boolean start(Import upload, int seen, Plan plan, Set<Flag> flags, String author) throws IOException {
        Run run = upload.run(seen + 1);
        if (!run.claim()) {
            return false;
        }
        var log = new RunLog(run, plan, flags.contains(Flag.DRY_RUN), workers::isShutdown);
        log.save();
        beatSoon(log);
        workers.execute(() -> {
            try {
                log.end(ingest(upload, plan, flags, author, log));
            } catch (IOException e) {
                LOG.error("The report of the import in {} could not be written", upload.folder(), e);
            } finally {
                log.stop();
            }
        });
        return true;
    }

    /** Has a run say how it stands every second, for as long as it has anything to say. */
    private void beatSoon(RunLog log) {
        if (!ticker.isShutdown()) {
            Future<?> unused = ticker.schedule(
                    () -> {
                        if (log.beat()) {
                            beatSoon(log);
                        }
                    },
                    1,
                    TimeUnit.SECONDS);
        }
    }

    @Internal
    public Planners planners() {
        return planners;
    }

    private Ending ingest(Import upload, Plan plan, Set<Flag> flags, String author, RunLog log) {
        try {
            if (!upload.isAimedAsNow(plan)) {
                throw Refusal.of("plan.changedMeanwhile");
            }
            var all = EnumSet.of(Flag.MATCHED);
            all.addAll(flags);
            if (plan.merge()) {
                all.add(Flag.MERGE);
            }
            return upload.planning(
                    planners,
                    plan.part(),
                    planner -> ingest(upload, planner.plan(upload.wishes(plan), log), all, author, log));
        } catch (RuntimeException e) {
            if (!(e instanceof Refusal)) {
                LOG.error("The import in {} failed", upload.folder(), e);
            }
            Bilingual reason = Failures.reason(e);
            Question question =
                    e instanceof Refusal refusal ? Question.in(refusal).orElse(null) : null;
            return new Ending(
                    0,
                    List.of(),
                    List.of(),
                    0,
                    reason.en(),
                    Surprises.NONE,
                    List.of(),
                    new Account(List.of(), "", 0, reason, question));
        }
    }

    private Ending ingest(Import upload, IngestPlan plan, Set<Flag> flags, String author, RunLog log) {
        var request = new IngestRequest(
                plan.source(),
                plan.collection().name(),
                plan.options(),
                upload.files(),
                flags,
                author,
                List.of("baoku", "ingest", upload.label().fileName()));
        IngestReport report = plan.run(upload.archive(), request, log);
        if (!request.has(Flag.DRY_RUN)) {
            afterChange.run();
        }
        return new Ending(
                report.summary().change().orElse(0),
                report.detected(),
                report.unusedHeadings(),
                report.summary().assumedMinguo(),
                "",
                report.surprises(),
                log.repeatedWarnings(),
                new Account(
                        report.phrases(),
                        plan.collection().profile().name(),
                        log.lacking(),
                        new Bilingual("", ""),
                        null));
    }

    @Override
    public void close() {
        sweeping.cancel(false);
        workers.shutdown();
        try {
            if (!workers.awaitTermination(10, TimeUnit.SECONDS)) {
                workers.shutdownNow();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        ticker.shutdownNow();
        planners.clear();
    }
}
