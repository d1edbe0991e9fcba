package org.baoku.ocr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.baoku.archive.Failures;
import org.baoku.disk.Disk;
import org.baoku.files.FileStore;
import org.baoku.files.pixels.UnreadablePage;
import org.baoku.model.Bilingual;
import org.baoku.model.FileContents.Cause;
import org.baoku.model.PageText;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.ocr.page.PageReader;
import org.baoku.ocr.page.Tesseract;

/** Reads pages on all cores, as far as the heap has room, and leaves their texts in the workspace. */
final class Readers implements AutoCloseable {
    /** A broadsheet at 400 dots an inch has about this many. A larger page is scaled down. */
    private static final long MOST_PIXELS = 50_000_000;

    /** A page in colour, in grey and straightened, with its masks and some room for the rest of the process. */
    private static final int BYTES_A_PIXEL = 8;

    sealed interface Result {}

    /** A page is resumed if an earlier job had read it. */
    record Read(UnreadPage page, boolean blank, boolean resumed) implements Result {}

    record Failed(UnreadPage page, Bilingual reason) implements Result {}

    private final FileStore files;
    private final Tesseract tesseract;
    private final Workspace workspace;
    private final Duration limit;
    private final long mostPixels;
    private final ExecutorService threads;
    private final BlockingQueue<Result> results = new LinkedBlockingQueue<>();

    Readers(FileStore files, Tesseract tesseract, Workspace workspace, Duration limit) {
        this.files = files;
        this.tesseract = tesseract;
        this.workspace = workspace;
        this.limit = limit;
        long room = Runtime.getRuntime().maxMemory() / BYTES_A_PIXEL;
        mostPixels = Math.min(MOST_PIXELS, room);
        threads = Executors.newFixedThreadPool(
                Math.clamp(room / mostPixels, 1, Runtime.getRuntime().availableProcessors()),
                Thread.ofPlatform().name("ocr-", 1).daemon().factory());
    }

    void start(UnreadPage page) {
        threads.execute(() -> results.add(attempt(page)));
    }

    /** The next page to end, if one does within a moment. */
    Optional<Result> next() throws InterruptedException {
        return Optional.ofNullable(results.poll(200, TimeUnit.MILLISECONDS));
    }

    private Result attempt(UnreadPage page) {
        try {
            Optional<PageText> kept = workspace.kept(page);
            PageText text = kept.isPresent() ? kept.get() : read(page);
            return new Read(page, text.lines().isEmpty(), kept.isPresent());
        } catch (TimeoutException e) {
            return new Failed(page, Texts.both("ocr.tooSlow", limit.toSeconds()));
        } catch (UnreadablePage e) {
            return new Failed(
                    page,
                    Texts.both(e.reason() == Cause.TOO_LITTLE_MEMORY ? "archive.outOfMemory" : "ocr.undecodable"));
        } catch (IOException e) {
            return new Failed(page, Texts.both("ocr.programFailed", String.valueOf(e.getMessage())));
        } catch (RuntimeException | Error e) {
            return new Failed(page, Failures.reason(e));
        }
    }

    private PageText read(UnreadPage page) throws IOException, TimeoutException {
        if (!Files.exists(files.original(page.sha256()))) {
            throw Refusal.of("ocr.originalMissing");
        }
        Path scratch = workspace.newScratchFolder();
        try {
            PageText text = new PageReader(tesseract, page.models(), scratch, limit)
                    .read(files.pixels(page.sha256(), page.page().number(), mostPixels), mostPixels)
                    .on(page.page(), PageText.Origin.OCR);
            workspace.keep(page, text);
            return text;
        } finally {
            Disk.delete(scratch);
        }
    }

    /** Gives up the pages in hand, and returns when their programs have ended. */
    @Override
    public void close() {
        threads.shutdownNow();
        threads.close();
    }
}
