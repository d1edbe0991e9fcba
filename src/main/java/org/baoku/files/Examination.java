package org.baoku.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.baoku.model.FileContents;
import org.baoku.model.FileContents.Cause;
import org.baoku.model.FileContents.Flaw;
import org.baoku.model.FileContents.Page;

/**
 * One look through a file, page by page. A page that fails is a flaw, and does not stop the others.
 *
 * @param decodedAny whether any page was decoded this time
 */
record Examination(FileContents contents, boolean decodedAny) {
    private static final int MAX_PAGES = 2_000;

    /**
     * @param known the pages that were decoded before, and need not be again
     * @param use gets each of the others
     */
    static Examination of(Path file, Predicate<Page> known, Use use) throws IOException {
        FileKind kind = FileKind.of(file).orElse(null);
        if (kind == null || kind == FileKind.PDF) {
            List<Flaw> flaws = kind == null ? List.of(new Flaw(0, Cause.UNDECODABLE)) : List.of();
            return new Examination(new FileContents(List.of(), flaws, Gps.isAnywhereIn(file)), false);
        }
        try (var reader = new PictureReader(file, kind)) {
            Header header = Header.of(file, kind, reader);
            List<Frame> frames = header.frames();
            var pages = new ArrayList<Page>();
            var flaws = new ArrayList<>(flawsOfTheWhole(file, kind, frames));
            boolean decodedAny = false;
            for (int number = 1; number <= Math.min(frames.size(), MAX_PAGES); number++) {
                Frame frame = frames.get(number - 1);
                Page page = frame.asPage(number);
                try {
                    if (!known.test(page)) {
                        use.accept(page, reader.read(frame));
                        decodedAny = true;
                    }
                    pages.add(page);
                } catch (PictureReader.Failure failure) {
                    flaws.add(new Flaw(frames.size() == 1 ? 0 : number, failure.reason()));
                }
            }
            return new Examination(new FileContents(pages, flaws, header.located()), decodedAny);
        }
    }

    private static List<Flaw> flawsOfTheWhole(Path file, FileKind kind, List<Frame> frames) throws IOException {
        if (frames.isEmpty()) {
            return List.of(new Flaw(0, Cause.UNDECODABLE));
        }
        if (frames.size() > MAX_PAGES) {
            return List.of(new Flaw(0, Cause.TOO_MANY_PAGES));
        }
        return Truncation.isCutShort(file, kind) ? List.of(new Flaw(0, Cause.CUT_SHORT)) : List.of();
    }

    interface Use {
        void accept(Page page, Picture picture) throws IOException;
    }
}
