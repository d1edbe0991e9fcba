package org.baoku.files;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.baoku.files.formats.FileKind;
import org.baoku.files.formats.Gps;
import org.baoku.files.pixels.PagePicture;
import org.baoku.files.pixels.Pages;
import org.baoku.files.pixels.PixelMemory;
import org.baoku.files.pixels.PixelSize;
import org.baoku.files.pixels.UnreadablePage;
import org.baoku.model.FileContents;
import org.baoku.model.FileContents.Cause;
import org.baoku.model.FileContents.Flaw;
import org.baoku.model.FileContents.Page;
import org.baoku.model.PageText;
import org.baoku.model.StoredFile;

/**
 * One look through a file, page by page and on all cores. A page that fails is a flaw, and does not stop the others.
 *
 * @param texts those that the file itself has
 * @param decodedAny whether any page was decoded this time
 */
record Examination(FileContents contents, List<PageText> texts, boolean decodedAny) {
    private static final int MAX_PAGES = 2_000;
    private static final int PAGES_WORTH_A_THREAD = 2;

    /** Both are called from several threads. */
    interface Use {
        /** Has every page decoded, and keeps nothing. */
        Use NONE = new Use() {};

        /** Whether the page was decoded before, and need not be again. */
        default boolean knows(PagePicture picture) {
            return false;
        }

        /** Gets each of the others, at the size of a web copy. */
        default void accept(PagePicture picture, BufferedImage pixels) throws IOException {}
    }

    static Examination of(Path file, Use use) throws IOException {
        FileKind kind = FileKind.of(file).orElse(null);
        if (kind == null) {
            return unread(file, Cause.UNDECODABLE);
        }
        try (Pages pages = kind.open(file)) {
            var looks = new ArrayList<>(lookAtAll(file, kind, pages, use));
            looks.sort(Comparator.comparingInt(Look::number));
            var flaws = new ArrayList<>(flawsOfTheWhole(file, kind, pages.count()));
            for (Look look : looks) {
                look.flaw.ifPresent(cause -> flaws.add(new Flaw(pages.count() == 1 ? 0 : look.number, cause)));
            }
            return new Examination(
                    new FileContents(
                            looks.stream().flatMap(look -> look.page.stream()).toList(), flaws, Gps.isIn(file, pages)),
                    looks.stream().flatMap(look -> look.text.stream()).toList(),
                    looks.stream().anyMatch(Look::decoded));
        } catch (UnreadablePage whole) {
            return unread(file, whole.reason());
        }
    }

    StoredFile applyTo(StoredFile file) {
        StoredFile result = file.with(contents);
        for (PageText text : texts) {
            result = result.offered(text);
        }
        return result;
    }

    private record Look(
            int number, Optional<Page> page, Optional<Cause> flaw, Optional<PageText> text, boolean decoded) {}

    /** Each further thread opens the file for itself, and all take the next page that none has. */
    private static List<Look> lookAtAll(Path file, FileKind kind, Pages pages, Use use) throws IOException {
        int count = Math.min(pages.count(), MAX_PAGES);
        var taken = new AtomicInteger();
        int threads = Math.min(Runtime.getRuntime().availableProcessors(), count / PAGES_WORTH_A_THREAD);
        try (var helpers = Executors.newCachedThreadPool()) {
            var others = new ArrayList<Future<List<Look>>>();
            for (int thread = 1; thread < threads; thread++) {
                others.add(helpers.submit(() -> {
                    try (Pages own = kind.open(file)) {
                        return lookAtNext(own, taken, count, use);
                    }
                }));
            }
            var looks = new ArrayList<>(lookAtNext(pages, taken, count, use));
            for (var other : others) {
                looks.addAll(other.get());
            }
            return looks;
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    private static List<Look> lookAtNext(Pages pages, AtomicInteger taken, int count, Use use) throws IOException {
        try {
            var looks = new ArrayList<Look>();
            for (int number = taken.incrementAndGet(); number <= count; number = taken.incrementAndGet()) {
                looks.add(look(pages, number, use));
            }
            return looks;
        } finally {
            taken.set(count);
        }
    }

    private static Look look(Pages pages, int number, Use use) throws IOException {
        try {
            PagePicture picture = pages.page(number);
            boolean isNew = !use.knows(picture);
            if (isNew) {
                Rectangle all = picture.size().area();
                PixelSize size = picture.size().within(FileStore.WEB_COPY_SIDE);
                PixelMemory.with(picture.bytesToDraw(all, size), () -> {
                    use.accept(picture, picture.draw(all, size));
                    return picture;
                });
            }
            return new Look(number, Optional.of(picture.page()), picture.gap(), picture.text(), isNew);
        } catch (UnreadablePage failure) {
            // A decoder that is interrupted fails as one that meets bad bytes does.
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException();
            }
            return new Look(number, Optional.empty(), Optional.of(failure.reason()), Optional.empty(), false);
        }
    }

    private static Examination unread(Path file, Cause cause) throws IOException {
        return new Examination(
                new FileContents(List.of(), List.of(new Flaw(0, cause)), Gps.isAnywhereIn(file)), List.of(), false);
    }

    private static List<Flaw> flawsOfTheWhole(Path file, FileKind kind, int pages) throws IOException {
        if (pages == 0) {
            return List.of(new Flaw(0, Cause.UNDECODABLE));
        }
        if (pages > MAX_PAGES) {
            return List.of(new Flaw(0, Cause.TOO_MANY_PAGES));
        }
        return kind.isCutShort(file) ? List.of(new Flaw(0, Cause.CUT_SHORT)) : List.of();
    }
}
