package org.baoku.files;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.baoku.files.formats.FileKind;
import org.baoku.files.pixels.PagePicture;
import org.baoku.files.pixels.Pages;
import org.baoku.files.pixels.PixelMemory;
import org.baoku.files.pixels.PixelSize;
import org.baoku.files.pixels.UnreadablePage;
import org.baoku.model.Bilingual;
import org.baoku.model.FileContents.Cause;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.StoredFile;
import org.baoku.model.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The archive's scans and photos, each kept once under its SHA-256. {@code originals/} holds the bytes as supplied;
 * {@code thumbnails/} and {@code web/} hold a JPEG of each page, which can be made again. Several threads and processes may share the
 * folder. The store knows nothing of rights: whoever serves a file must ask first.
 */
public final class FileStore {
    /** The longer side of a thumbnail, in pixels. No picture is enlarged. */
    public static final int THUMBNAIL_SIDE = 400;
    /** The longer side of a web copy, in pixels. */
    public static final int WEB_COPY_SIDE = 2400;

    private static final Pattern SHA_256 = Pattern.compile("[0-9a-f]{64}");

    private final Path folder;
    private final @Nullable ExaminedFiles examined;

    /** Makes no folder until there is a file to keep. */
    public FileStore(Path folder) {
        this(folder, null);
    }

    private FileStore(Path folder, @Nullable ExaminedFiles examined) {
        this.folder = folder;
        this.examined = examined;
    }

    /** The same store, which looks through each file only once. */
    @Internal
    public FileStore remembering(ExaminedFiles examined) {
        return new FileStore(folder, examined);
    }

    /**
     * Puts a file and the copies of its pages safely on disk, unless they are there. A page that cannot be decoded is a
     * flaw of the file that is returned.
     *
     * @throws Refusal if the file changed since it was described, or cannot be written
     */
    public StoredFile keep(SuppliedFile supplied) {
        var file = supplied.described();
        try {
            Path original = original(file.sha256());
            if (!Files.exists(original) || Files.size(original) != file.size()) {
                copy(supplied, original);
            }
            return derive(file).applyTo(file);
        } catch (IOException e) {
            throw Refusal.because(e, "files.notCopied", file.name(), folder, e);
        }
    }

    /** Where the bytes as supplied are kept. The file has no extension. */
    public Path original(String sha256) {
        return place("originals", sha256, "");
    }

    /** Where the small JPEG is kept; only a file that {@linkplain StoredFile#hasPicture has a picture} has one. */
    public Path thumbnail(String sha256) {
        return thumbnail(sha256, 1);
    }

    @Internal
    public Path thumbnail(String sha256, int page) {
        return place("thumbnails", sha256, ending(page));
    }

    /** Where the JPEG for reading and zooming is kept; only a file that has a picture has one. */
    public Path webCopy(String sha256) {
        return webCopy(sha256, 1);
    }

    @Internal
    public Path webCopy(String sha256, int page) {
        return place("web", sha256, ending(page));
    }

    /** Reads the whole original, and says what is wrong if it is missing or has changed. */
    public Optional<String> problem(StoredFile file) {
        return fault(file).map(Bilingual::en);
    }

    /** The same, in both languages. */
    @Internal
    public Optional<Bilingual> fault(StoredFile file) {
        Path original = original(file.sha256());
        try {
            return Checksum.of(original).sha256().equals(file.sha256())
                    ? Optional.empty()
                    : fault(file, Texts.both("files.changed"));
        } catch (NoSuchFileException e) {
            return fault(file, Texts.both("files.missing"));
        } catch (IOException e) {
            return fault(file, Texts.both("files.cannotBeRead", e));
        }
    }

    /** Makes the thumbnail and web copy of each page that lacks either, if the original is there; true if it made any. */
    public boolean remakeDerived(StoredFile file) {
        return deriveIfKept(file).map(Examination::decodedAny).orElse(false);
    }

    /**
     * The file with all that can be found in it now, and with the copies of its pages made. Only a file that
     * {@linkplain StoredFile#needsExamining needs it} is opened.
     */
    @Internal
    public StoredFile examine(StoredFile file) {
        return needsExamining(file)
                ? deriveIfKept(file).map(found -> found.applyTo(file)).orElse(file)
                : file;
    }

    /** Gives what {@link #examine} would, and writes nothing. */
    @Internal
    public StoredFile preview(StoredFile file) {
        Path original = original(file.sha256());
        try {
            return needsExamining(file) && Files.exists(original) ? preview(file, original) : file;
        } catch (IOException e) {
            throw new UncheckedIOException(file.name() + " could not be read", e);
        }
    }

    /** Decodes just as keeping the file will, since a sound header does not promise sound pixels. */
    StoredFile preview(StoredFile file, Path bytes) throws IOException {
        return look(bytes, new Copies(this, file.sha256(), false)).applyTo(file);
    }

    /**
     * A page of an original, upright, in one of the two types of {@link Bitmaps}. It has the page's size, or is scaled
     * down evenly to so many pixels.
     *
     * @throws UnreadablePage if it cannot be decoded
     */
    @Internal
    public BufferedImage pixels(String sha256, int page, long mostPixels) throws IOException {
        try (Pages pages = pagesOf(original(sha256))) {
            PagePicture picture = pages.page(page);
            Rectangle all = picture.size().area();
            PixelSize size = picture.size().withinArea(mostPixels);
            return PixelMemory.with(picture.bytesToDraw(all, size), () -> picture.draw(all, size));
        }
    }

    /** Opens an original or a copy. */
    @Internal
    public static Pages pagesOf(Path file) throws IOException {
        return FileKind.of(file)
                .orElseThrow(() -> new UnreadablePage(Cause.UNDECODABLE))
                .open(file);
    }

    /** One with neither pages nor flaws is a PDF that was stored before their pages were read. */
    @Internal
    public static boolean needsExamining(StoredFile file) {
        return file.needsExamining() || !file.hasPicture();
    }

    private Optional<Bilingual> fault(StoredFile file, Bilingual what) {
        return Optional.of(Texts.both("files.stored", file.name(), original(file.sha256()), what));
    }

    private static void copy(SuppliedFile supplied, Path original) throws IOException {
        DurableFile.write(original, out -> {
            String copied = Checksum.copying(supplied.path(), out).sha256();
            if (!copied.equals(supplied.described().sha256())) {
                throw Refusal.of("files.changedMeanwhile", supplied.path());
            }
        });
    }

    private Optional<Examination> deriveIfKept(StoredFile file) {
        try {
            return Files.exists(original(file.sha256())) ? Optional.of(derive(file)) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException("The web copies of " + file.name() + " could not be made", e);
        }
    }

    private Examination derive(StoredFile file) throws IOException {
        return look(original(file.sha256()), new Copies(this, file.sha256(), true));
    }

    private Examination look(Path bytes, Copies copies) throws IOException {
        return examined == null
                ? Examination.of(bytes, copies)
                : examined.get(copies.sha256() + copies.writes(), () -> Examination.of(bytes, copies));
    }

    private static String ending(int page) {
        return page == 1 ? ".jpg" : "-" + page + ".jpg";
    }

    private Path place(String kind, String sha256, String extension) {
        if (!SHA_256.matcher(sha256).matches()) {
            throw new IllegalArgumentException("Not a SHA-256 in lower-case hex: " + sha256);
        }
        return folder.resolve(kind).resolve(sha256.substring(0, 2)).resolve(sha256 + extension);
    }
}
