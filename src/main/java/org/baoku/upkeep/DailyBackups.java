package org.baoku.upkeep;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Failures;
import org.baoku.config.BackupSettings;
import org.baoku.disk.ProcessLock;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;
import org.baoku.upkeep.BackupFolder.Kept;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes a backup in the background whenever the folder of the settings has none of today, from a server's start on. */
@Internal
public final class DailyBackups implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DailyBackups.class);
    private static final Duration BETWEEN_LOOKS = Duration.ofMinutes(1);
    private static final Duration BEFORE_RETRY = Duration.ofMinutes(15);
    private static final Duration OVERDUE = Duration.ofDays(7);
    private static final Duration PATIENCE_AT_CLOSE = Duration.ofSeconds(10);

    /**
     * How the archive's backups stand.
     *
     * @param age that of the last one of any kind, or null if there has been none
     * @param kept those in the folder, the newest first
     * @param problem what went wrong at the last try
     */
    @Internal
    public record Status(
            @Nullable Duration age,
            List<Kept> kept,
            boolean isRunning,
            @Nullable Bilingual problem) {
        public boolean isOverdue() {
            return age == null || age.compareTo(OVERDUE) > 0;
        }
    }

    private record Failure(BackupSettings settings, Instant time, Bilingual reason) {}

    private final Archive archive;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("backups").daemon().factory());
    private final AtomicInteger underWay = new AtomicInteger();

    /** As the last look found them, so that no page waits for a folder on a slow network. */
    private volatile List<Kept> kept = List.of();

    private volatile @Nullable Failure failure;
    private volatile @Nullable Bilingual warning;

    public DailyBackups(Archive archive) {
        this.archive = archive;
    }

    public void start() {
        var unused = thread.scheduleWithFixedDelay(this::look, 0, BETWEEN_LOOKS.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Looks at the settings and the folder at once, as after a save. */
    public void lookSoon() {
        soon(() -> attempt(false));
    }

    /** Takes one at once, even if there is one of today. */
    public void takeSoon() {
        soon(() -> attempt(true));
    }

    public Status status() {
        boolean isRunning = underWay.get() > 0;
        List<Kept> found = kept;
        Failure failed = failure;
        Instant now = archive.clock().instant();
        Optional<Duration> age = Stream.concat(found.stream().map(Kept::taken), LastBackup.of(archive).stream())
                .filter(taken -> !taken.isAfter(now))
                .max(Instant::compareTo)
                .map(taken -> Duration.between(taken, now));
        return new Status(age.orElse(null), found, isRunning, failed == null ? warning : failed.reason);
    }

    private void soon(Runnable work) {
        underWay.incrementAndGet();
        thread.execute(() -> {
            try {
                work.run();
            } finally {
                underWay.decrementAndGet();
            }
        });
    }

    /** What happens every minute. */
    void look() {
        Failure failed = failure;
        if (failed == null
                || !failed.settings.equals(archive.settings().backups())
                || !archive.clock().instant().isBefore(failed.time.plus(BEFORE_RETRY))) {
            attempt(false);
        }
    }

    private void attempt(boolean evenIfDone) {
        BackupSettings settings = archive.settings().backups();
        String setting = settings.folder();
        try {
            if (setting == null) {
                kept = List.of();
                warning = null;
            } else {
                var folder = new BackupFolder(archive, setting);
                kept = folder.list();
                if (evenIfDone || !folder.hasToday()) {
                    take(folder, settings.kept(), evenIfDone);
                }
            }
            failure = null;
        } catch (RuntimeException | VirtualMachineError e) {
            if (!thread.isShutdown()) {
                Bilingual reason = Texts.both("backup.failed", Failures.reason(e), BEFORE_RETRY.toMinutes());
                failure = new Failure(settings, archive.clock().instant(), reason);
                LOG.warn("{}", reason.en());
            }
        }
    }

    /** Does nothing while another server is at it. */
    private void take(BackupFolder folder, int days, boolean evenIfDone) {
        folder.prepare();
        Optional<ProcessLock> turn = folder.tryLock();
        if (turn.isEmpty()) {
            return;
        }
        underWay.incrementAndGet();
        ProcessLock lock = turn.get();
        try (lock) {
            if (evenIfDone || !folder.hasToday()) {
                List<Path> spared = folder.thinOut(folder.take(), days);
                warning = spared.isEmpty() ? null : Texts.both("backup.scansAreLost", spared.getFirst());
            }
        } finally {
            kept = folder.list();
            underWay.decrementAndGet();
        }
    }

    /** A backup under way is given up. The next start takes it again. */
    @Override
    public void close() {
        thread.shutdownNow();
        try {
            if (!thread.awaitTermination(PATIENCE_AT_CLOSE.toMillis(), TimeUnit.MILLISECONDS)) {
                LOG.debug("A backup was still under way at the stop");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
