package org.baoku.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.StoredFile;
import org.baoku.model.Text;

/**
 * The folder of scans and photos that came with one ingest. It is only read, and no name reaches outside it. Safe from
 * several threads.
 */
public final class SuppliedFiles {
    private static final Bilingual OUTSIDE = new Bilingual(
            "\"%s\" does not lie within the folder of files. Put the file there, and name it from there: scans/001.jpg.",
            "「%s」不在檔案資料夾內。請把檔案放進該資料夾，並填寫相對路徑，例如 scans/001.jpg。");
    private static final Bilingual AMBIGUOUS = new Bilingual(
            "\"%s\" matches several files whose names differ only in case or in how accents are stored. Rename one.",
            "「%s」符合多個檔案，其名稱只有大小寫或重音符號的編碼不同。請將其中之一改名。");
    private static final Bilingual NOT_A_FILE =
            new Bilingual("\"%s\" is a folder or a device, not a file. Name each file.", "「%s」是資料夾或裝置，不是檔案。請逐一填寫檔名。");
    private static final Bilingual WRONG_KIND = new Bilingual(
            "\"%s\" is not a JPEG, PNG, TIFF or PDF file. Save it as one of those.",
            "「%s」不是 JPEG、PNG、TIFF 或 PDF 檔。請另存為其中一種格式。");
    private static final Bilingual UNREADABLE = new Bilingual(
            "\"%s\" could not be read (%s). Check the file and its permissions.", "無法讀取「%s」（%s）。請檢查檔案及其權限。");
    private static final Bilingual UNSPELLABLE = new Bilingual(
            "\"%s\" cannot be a file's name on this system. Rename it, or run Baoku in a UTF-8 locale.",
            "「%s」在此系統上不能作為檔名。請改名，或在 UTF-8 語系下執行報庫。");

    private final Path dir;
    private final Examiner examiner;
    private final LooseNames names = new LooseNames();

    /** Refuses if {@code dir} is no folder. */
    public SuppliedFiles(Path dir) {
        this(
                dir,
                (file, bytes) -> file.with(Examination.of(bytes, page -> false, (page, picture) -> {})
                        .contents()));
    }

    /** Gives the same answers, but is quick for pictures that the store has already, which it does not decode again. */
    public SuppliedFiles(Path dir, FileStore store) {
        this(dir, (Examiner) store::preview);
    }

    /** Leaves what it finds unexamined, for {@link FileStore#keep} to decode each picture just once. */
    @Internal
    public static SuppliedFiles toKeep(Path dir) {
        return new SuppliedFiles(dir, (file, bytes) -> file);
    }

    private SuppliedFiles(Path dir, Examiner examiner) {
        if (!Files.isDirectory(dir)) {
            throw new Refusal(dir + " is not a folder. Give the folder that holds the scans and photos.");
        }
        try {
            this.dir = dir.toRealPath();
        } catch (IOException e) {
            throw new Refusal(dir + " cannot be opened. Check its permissions.", e);
        }
        this.examiner = examiner;
    }

    /**
     * Finds and describes a file. Sub-folders are parted by either slash. Where no name matches exactly, one that
     * differs only in case or Unicode normalisation will do. An image that is damaged, or has more than 500 million
     * pixels or 65,535 on a side, is found as a file without a picture.
     */
    public Lookup find(String name) {
        try {
            var relative = RelativeName.parse(name);
            return relative.isPresent() ? follow(name, relative.get()) : unusable(OUTSIDE, name);
        } catch (InvalidPathException e) {
            return unusable(UNSPELLABLE, name);
        } catch (IOException | UncheckedIOException e) {
            return new Lookup.Unusable(UNREADABLE.formatted(name, e.getClass().getSimpleName()));
        }
    }

    private Lookup follow(String name, RelativeName relative) throws IOException {
        Path place = dir;
        for (String step : relative.steps()) {
            var matches = names.matches(place, step);
            if (matches.size() != 1) {
                return matches.isEmpty() ? new Lookup.Missing() : unusable(AMBIGUOUS, name);
            }
            place = matches.getFirst().toRealPath();
            if (!place.startsWith(dir)) {
                return unusable(OUTSIDE, name);
            }
        }
        return Files.isRegularFile(place) ? describe(name, place) : unusable(NOT_A_FILE, name);
    }

    private Lookup describe(String name, Path file) throws IOException {
        var kind = FileKind.of(file);
        if (kind.isEmpty()) {
            return unusable(WRONG_KIND, name);
        }
        var checksum = Checksum.of(file);
        var found = new StoredFile(
                name, checksum.sha256(), checksum.size(), kind.get().mediaType(), 0, 0, null);
        return new Lookup.Found(new SuppliedFile(file, examiner.examine(found, file)));
    }

    private static Lookup unusable(Bilingual cause, String name) {
        return new Lookup.Unusable(cause.formatted(Text.xmlSafe(name)));
    }

    private interface Examiner {
        StoredFile examine(StoredFile file, Path bytes) throws IOException;
    }
}
