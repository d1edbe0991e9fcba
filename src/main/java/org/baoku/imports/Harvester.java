package org.baoku.imports;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.ingest.IngestRequest;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Outcome;
import org.baoku.ingest.Summary;
import org.baoku.plan.IngestPlan;
import org.baoku.plan.Planner;
import org.baoku.plan.Wishes;
import org.baoku.source.Source;
import org.baoku.source.SourceOptions;
import org.baoku.source.Sources;
import org.jspecify.annotations.Nullable;

/**
 * Makes one harvest, as {@code baoku ingest URL} would: of what has changed, if there was one before.
 *
 * @param progress told how the run stands, now and then
 */
record Harvester(Archive archive, HarvestRun run, Consumer<HarvestRun> progress, BooleanSupplier stopping)
        implements Observer {
    private static final int RECORDS_BETWEEN_REPORTS = 200;

    Summary harvest() {
        try (var planner = new Planner(archive, this::open)) {
            IngestPlan plan = planner.plan(
                    new Wishes(run.to().collection(), run.to().title(), Intake.of(""), List.of(), List.of()), this);
            var request = new IngestRequest(
                    plan.source(),
                    run.to().collection(),
                    plan.options(),
                    null,
                    Set.of(),
                    run.author(),
                    List.of("baoku", "ingest", run.from().url()));
            return plan.run(archive, request, this).summary();
        }
    }

    @Override
    public void read(long rows) {
        requireRunning();
        if (rows % RECORDS_BETWEEN_REPORTS == 0) {
            progress.accept(run.at(rows, null));
        }
    }

    @Override
    public void outcome(Outcome outcome) {
        requireRunning();
    }

    private Source open(@Nullable Collection collection) {
        String url = Harvests.webAddress(run.from().url());
        var options = new SourceOptions(null, null, null, null, run.from().set(), null, heading -> false)
                .withContact(archive.settings().adminEmail());
        Optional<String> bookmark = collection == null
                ? Optional.empty()
                : archive.ledger()
                        .bookmark(collection.name(), Sources.open(url, options).describe());
        return Sources.open(url, options.withBookmark(bookmark.orElse(null)));
    }

    private void requireRunning() {
        if (stopping.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
