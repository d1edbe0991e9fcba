package org.baoku.imports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.baoku.imports.Standing.Ending;
import org.baoku.imports.Standing.Stage;
import org.baoku.ingest.LikeFindings;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Outcome;
import org.baoku.ledger.Report;
import org.baoku.model.Finding;
import org.baoku.model.Refusal;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows an ingest, and writes what it sees into a run's folder. */
final class RunLog implements Observer {
    private static final Logger LOG = LoggerFactory.getLogger(RunLog.class);

    private final Run run;
    private final Plan plan;
    private final boolean dry;
    private final BooleanSupplier stopping;
    private final Map<Section, Writer> writers = new EnumMap<>(Section.class);
    private final Map<Section, Long> counts = new EnumMap<>(Section.class);
    private final LikeFindings warnings = new LikeFindings();
    private boolean stopped;
    private boolean failing;
    private Stage stage = Stage.READING;
    private long done;
    private long total;
    private long lacking;
    private @Nullable Ending ending;

    RunLog(Run run, Plan plan, boolean dry, BooleanSupplier stopping) {
        this.run = run;
        this.plan = plan;
        this.dry = dry;
        this.stopping = stopping;
    }

    @Override
    public synchronized void read(long rows) {
        requireRunning();
        done = rows;
    }

    @Override
    public synchronized void files(long done, long total) {
        requireRunning();
        stage = Stage.FILES;
        this.done = done;
        this.total = total;
    }

    @Override
    public synchronized void waiting() {
        stage = Stage.WAITING;
    }

    @Override
    public synchronized void expect(long records) {
        stage = Stage.CHECKING;
        done = 0;
        total = records;
    }

    @Override
    public synchronized void outcome(Outcome whole) {
        requireRunning();
        List<Finding> listed = whole.findings().stream()
                .filter(finding -> !finding.code().equals(Report.LACKS_FOR_CATALOG))
                .toList();
        lacking += listed.size() < whole.findings().size() ? 1 : 0;
        var outcome = new Outcome(whole.key(), whole.row(), whole.result(), listed, whole.waitsUntil());
        Section section = Section.of(outcome);
        try {
            Writer writer = writers.get(section);
            if (writer == null) {
                writer = Files.newBufferedWriter(run.file(section));
                writers.put(section, writer);
            }
            writer.write(JsonFiles.write(outcome) + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + run.file(section), e);
        }
        outcome.findings().stream().filter(finding -> !finding.holds()).forEach(warnings::add);
        counts.merge(section, 1L, Long::sum);
        done++;
    }

    synchronized void save() {
        run.save(new Standing(plan, dry, stage, done, total, counts, ending));
    }

    synchronized void end(Ending ending) throws IOException {
        for (Writer writer : writers.values()) {
            writer.close();
        }
        this.ending = ending;
        stage = ending.failure().isEmpty() ? Stage.DONE : Stage.FAILED;
    }

    /** The run will do no more, whether or not it could {@link #end}. */
    synchronized void stop() {
        stopped = true;
        beat();
    }

    /**
     * Saves how the run stands, and says whether to do so again. A save can fail for a moment, as when a reader or a
     * virus scanner has the file on Windows, so only the last one's success or the folder's going ends it.
     */
    synchronized boolean beat() {
        try {
            save();
            failing = false;
            return !stopped;
        } catch (RuntimeException e) {
            if (!failing) {
                LOG.warn("The progress of the import in {} could not be saved: {}", run.folder(), e.getMessage());
            }
            failing = true;
            return !stopped || Files.isDirectory(run.folder());
        }
    }

    synchronized List<LikeFindings.Group> repeatedWarnings() {
        return warnings.repeated();
    }

    /** Records that lack a field of the union catalogue's are counted, and not listed for that. */
    synchronized long lacking() {
        return lacking;
    }

    private void requireRunning() {
        if (stopping.getAsBoolean()) {
            throw Refusal.of("import.serverWasStopped");
        }
    }
}
