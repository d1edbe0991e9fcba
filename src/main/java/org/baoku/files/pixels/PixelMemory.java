package org.baoku.files.pixels;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.Semaphore;
import org.baoku.model.Internal;

/**
 * The half of the heap that decoded pictures share. Work waits in turn for its share, and a share is never so small
 * that there are more at work than cores. Work that needs more than there is runs alone.
 */
@Internal
public final class PixelMemory {
    private static final int MEGABYTES = Math.clamp(Runtime.getRuntime().maxMemory() >> 21, 1, 1 << 20);
    private static final int LEAST = MEGABYTES / Runtime.getRuntime().availableProcessors();
    private static final Semaphore FREE = new Semaphore(MEGABYTES, true);

    private PixelMemory() {}

    /** It must not ask for a second share. */
    public interface Work<T> {
        T run() throws IOException;
    }

    public static <T> T with(long bytes, Work<T> work) throws IOException {
        int share = Math.clamp(bytes >> 20, LEAST, MEGABYTES);
        try {
            FREE.acquire(share);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
        try {
            return work.run();
        } catch (OutOfMemoryError e) {
            throw UnreadablePage.from(e);
        } finally {
            FREE.release(share);
        }
    }
}
