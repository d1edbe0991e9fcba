package org.baoku.files.pdf;

import java.io.UncheckedIOException;
import java.time.Duration;
import org.baoku.files.pixels.UnreadablePage;
import org.baoku.model.FileContents.Cause;

/** A page's instructions can call on each other without end, so each asks first whether there is time. */
final class Deadline {
    private static final Duration FOR_A_PAGE = Duration.ofMinutes(2);

    private final long end = System.nanoTime() + FOR_A_PAGE.toNanos();

    /** The exception is unchecked, since PDFBox passes over many an IOException. */
    void check() {
        if (System.nanoTime() - end > 0 || Thread.currentThread().isInterrupted()) {
            throw new UncheckedIOException(new UnreadablePage(Cause.TOO_SLOW));
        }
    }
}
