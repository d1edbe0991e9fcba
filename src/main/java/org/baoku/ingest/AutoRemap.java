package org.baoku.ingest;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.archive.Drift;
import org.baoku.archive.Failures;
import org.baoku.ingest.RemapProgress.Stage;
import org.baoku.model.Internal;
import org.baoku.model.Texts;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Remaps, in the background, whatever does not follow a server's settings, profiles or release. Each collection is a
 * change of its own, so one whose mapping is broken holds up no other. It also opens each record on its day.
 */
@Internal
public final class AutoRemap implements AutoCloseable {
    /** Who the history says made these changes. */
    public static final String AUTHOR = "(server)";

    private static final Logger LOG = LoggerFactory.getLogger(AutoRemap.class);

    /** Drift must be the same at two looks in a row, so that a file which is half saved is not acted on. */
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(500);

    private static final int LOOKS_BEFORE_RETRY = 60;
    private static final Duration PATIENCE_AT_CLOSE = Duration.ofSeconds(10);

    private final Archive archive;
    private final Thread thread;
    private volatile @Nullable RemapProgress attempt;
    private volatile boolean closed;
    private long looksUntilOpening;

    public AutoRemap(Archive archive) {
        this.archive = archive;
        thread = Thread.ofPlatform().name("remap").daemon().unstarted(this::watch);
    }

    public void start() {
        thread.start();
    }

    /** Right after {@link Archive#refresh} it already tells of what that has changed. */
    public RemapProgress progress() {
        List<String> behind = archive.drift().behind();
        RemapProgress now = attempt;
        if (behind.isEmpty()) {
            return RemapProgress.at(Stage.IN_LINE, behind);
        }
        return now == null ? RemapProgress.at(Stage.DUE, behind) : now;
    }

    private void watch() {
        Drift seen = null;
        for (long sameLooks = 0; !closed; pause()) {
            try {
                openDue();
                Drift drift = archive.drift();
                sameLooks = drift.equals(seen) ? sameLooks + 1 : 0;
                seen = drift;
                if (sameLooks == 0) {
                    attempt = null;
                } else if (!drift.behind().isEmpty() && (attempt == null || sameLooks % LOOKS_BEFORE_RETRY == 0)) {
                    remap(drift.behind());
                }
            } catch (RuntimeException e) {
                LOG.debug("The ledger could not be compared with the settings", e);
            }
        }
    }

    private void openDue() {
        if (looksUntilOpening > 0) {
            looksUntilOpening--;
            return;
        }
        var opening = new Opening(archive, Observer.NONE);
        for (String name : opening.due()) {
            try {
                opening.open(List.of(name), AUTHOR)
                        .ifPresent(summary ->
                                LOG.info("Opened {} records of \"{}\" on their day.", summary.added(), name));
            } catch (RuntimeException | VirtualMachineError e) {
                if (closed) {
                    return;
                }
                looksUntilOpening = LOOKS_BEFORE_RETRY;
                LOG.warn("The records of \"{}\" whose day has come could not be opened. {}", name, Failures.explain(e));
            }
        }
    }

    private void pause() {
        try {
            Thread.sleep(BETWEEN_LOOKS);
        } catch (InterruptedException e) {
            closed = true;
        }
    }

    private void remap(List<String> collections) {
        var watcher = new Watcher(collections);
        RemapProgress failed = null;
        for (String name : collections) {
            try {
                watcher.begin(name);
                report(name, new Remap(archive, watcher).remap(() -> List.of(name), AUTHOR));
            } catch (CancellationException outdated) {
                failed = null;
                break;
            } catch (RuntimeException | VirtualMachineError e) {
                if (closed) {
                    return;
                }
                failed = new RemapProgress(Stage.FAILED, List.of(name), 0, 0, Failures.reason(e));
                LOG.warn(
                        "The records of \"{}\" could not be brought into line with the settings. {}",
                        name,
                        failed.failure().en());
            }
        }
        attempt = failed;
    }

    private void report(String name, Summary summary) {
        if (summary.change().isEmpty()) {
            return;
        }
        if (summary.waiting() > 0 && summary.withdrawn() > 0) {
            LOG.warn("{}", Texts.ENGLISH.text("ingest.closedByRemap", name, summary.waiting()));
        }
        if (archive.findCollection(name).isEmpty()) {
            LOG.warn(
                    "baoku.toml has no [collections.{}] any more, so its {} records are withdrawn. Put it back, and they return.",
                    name,
                    summary.withdrawn());
        } else if (summary.held() > 0) {
            LOG.warn(
                    "Remapped \"{}\": {} held and {} withdrawn. To see why: baoku validate",
                    name,
                    summary.held(),
                    summary.withdrawn());
        }
    }

    /** Publishes the progress, and abandons a remap whose settings are outdated or whose server is stopping. */
    private final class Watcher implements Observer {
        private final List<String> collections;
        private final long total;
        private long done;
        private String name = "";
        private Optional<Collection> settings = Optional.empty();

        Watcher(List<String> collections) {
            this.collections = collections;
            this.total = collections.stream()
                    .mapToLong(archive.ledger().holdings()::size)
                    .sum();
        }

        void begin(String collection) {
            name = collection;
        }

        @Override
        public void waiting() {
            attempt = RemapProgress.at(Stage.WAITING, collections);
        }

        @Override
        public void expect(long records) {
            settings = archive.findCollection(name);
            step();
        }

        @Override
        public void outcome(Outcome outcome) {
            if (++done % 100 == 0) {
                step();
            }
        }

        private void step() {
            if (closed || !archive.findCollection(name).equals(settings)) {
                throw new CancellationException();
            }
            attempt = new RemapProgress(
                    Stage.RUNNING, collections, Math.min(done, total), total, RemapProgress.NO_FAILURE);
        }
    }

    /** A remap under way is rolled back. The next start does it again. */
    @Override
    public void close() {
        closed = true;
        thread.interrupt();
        try {
            thread.join(PATIENCE_AT_CLOSE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
