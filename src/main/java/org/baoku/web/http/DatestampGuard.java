package org.baoku.web.http;

import io.javalin.config.Key;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.baoku.archive.Archive;
import org.baoku.archive.Drift;
import org.baoku.disk.ProcessLock;
import org.baoku.format.Publication;
import org.baoku.ingest.AutoRemap;
import org.baoku.ingest.RemapProgress;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;

/**
 * Lets a request read records only while they are written as their datestamps say. After a change to how they are
 * written, it waits for a short remap; during a long one it is answered with 503.
 */
@Internal
public record DatestampGuard(Context ctx, Archive archive) {
    /** The server's own remap, for {@link Context#appData}. */
    public static final Key<AutoRemap> REMAP = new Key<>("remap");

    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int SHORT_REMAP = 5000;
    private static final int RETRY_SECONDS = 30;

    /** Reads from any collections. The reading may be done more than once. */
    public <T> T read(Supplier<T> reading) {
        return read(drift -> drift.unvouched().isEmpty(), reading);
    }

    /** As {@link Lookups#published}. */
    public Publication published(RecordKey key) {
        return read(drift -> !drift.unvouched().contains(key.collection()), () -> Lookups.published(archive, key));
    }

    private <T> T read(Predicate<Drift> vouched, Supplier<T> reading) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        if (!vouched.test(archive.drift())) {
            refresh();
        }
        for (; System.nanoTime() - deadline < 0; ProcessLock.pause()) {
            Drift before = archive.drift();
            if (vouched.test(before)) {
                T result = reading.get();
                Drift after = archive.drift();
                if (vouched.test(after) && after.recipes().equals(before.recipes())) {
                    return result;
                }
                refresh();
            } else if (!isNearlyDone(ctx.appData(REMAP).progress())) {
                break;
            }
        }
        ctx.header("Retry-After", String.valueOf(RETRY_SECONDS)).header("Cache-Control", "no-store");
        throw HttpError.of(503, "http.updating");
    }

    /** It may be the settings that are behind, if another process has just changed both them and the ledger. */
    private void refresh() {
        try {
            archive.refresh();
        } catch (Refusal broken) {
            // The server keeps the settings that it had, and its log says why. That is not for the public.
        }
    }

    private static boolean isNearlyDone(RemapProgress progress) {
        return switch (progress.stage()) {
            case IN_LINE, DUE -> true;
            case RUNNING -> progress.total() - progress.done() < SHORT_REMAP;
            case WAITING, FAILED -> false;
        };
    }
}
