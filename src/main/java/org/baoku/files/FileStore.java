package org.baoku.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.baoku.model.Refusal;
import org.baoku.model.StoredFile;

/**
 * The archive's scans and photos, each kept once under its SHA-256. {@code originals/} holds the bytes as supplied;
 * {@code thumbnails/} and {@code web/} hold JPEGs that can be made again. Several threads and processes may share the
 * folder. The store knows nothing of rights: whoever serves a file must ask first.
 */
public final class FileStore {
    /** The longer side of a thumbnail, in pixels. No picture is enlarged. */
    public static final int THUMBNAIL_SIDE = 400;
    /** The longer side of a web copy, in pixels. */
    public static final int WEB_COPY_SIDE = 2400;

    private static final Pattern SHA_256 = Pattern.compile("[0-9a-f]{64}");

    private final Path folder;

    /** Makes no folder until there is a file to keep. */
    public FileStore(Path folder) {
        this.folder = folder;
    }

    /**
     * Puts a file and its derived copies safely on disk, unless they are there.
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
            derive(file);
            return file;
        } catch (IOException e) {
            throw new Refusal(
                    "%s could not be copied into %s (%s). Check the free space and the permissions there, and try again."
                            .formatted(file.name(), folder, e),
                    e);
        }
    }

    /** Where the bytes as supplied are kept. The file has no extension. */
    public Path original(String sha256) {
        return place("originals", sha256, "");
    }

    /** Where the small JPEG is kept; only a file that {@linkplain StoredFile#hasPicture has a picture} has one. */
    public Path thumbnail(String sha256) {
        return place("thumbnails", sha256, ".jpg");
    }

    /** Where the JPEG for reading and zooming is kept; only a file that has a picture has one. */
    public Path webCopy(String sha256) {
        return place("web", sha256, ".jpg");
    }

    /** Reads the whole original, and says what is wrong if it is missing or has changed. */
    public Optional<String> problem(StoredFile file) {
        Path original = original(file.sha256());
        try {
            return Checksum.of(original).sha256().equals(file.sha256())
                    ? Optional.empty()
                    : problem(file, "no longer matches its checksum");
        } catch (NoSuchFileException e) {
            return problem(file, "is missing");
        } catch (IOException e) {
            return problem(file, "cannot be read (" + e + ")");
        }
    }

    /** Makes a picture's thumbnail and web copy again if either is missing and the original is not; true if it did. */
    public boolean remakeDerived(StoredFile file) {
        try {
            return Files.exists(original(file.sha256())) && derive(file);
        } catch (IOException e) {
            throw new UncheckedIOException("The web copies of " + file.name() + " could not be made", e);
        }
    }

    private Optional<String> problem(StoredFile file, String fault) {
        return Optional.of("%s (%s) %s. Put it back from a backup or from the file first supplied."
                .formatted(file.name(), original(file.sha256()), fault));
    }

    private static void copy(SuppliedFile supplied, Path original) throws IOException {
        DurableFile.write(original, out -> {
            String copied = Checksum.copying(supplied.path(), out).sha256();
            if (!copied.equals(supplied.described().sha256())) {
                throw new Refusal(supplied.path() + " changed while it was being read. Try again once it is complete.");
            }
        });
    }

    private boolean derive(StoredFile file) throws IOException {
        Path webCopy = webCopy(file.sha256());
        Path thumbnail = thumbnail(file.sha256());
        if (!file.hasPicture() || (Files.exists(webCopy) && Files.exists(thumbnail))) {
            return false;
        }
        var picture = PictureReader.read(original(file.sha256()))
                .orElseThrow(() -> new IOException("the stored picture cannot be decoded"));
        DurableFile.write(webCopy, out -> picture.writeJpeg(WEB_COPY_SIDE, out));
        DurableFile.write(thumbnail, out -> picture.writeJpeg(THUMBNAIL_SIDE, out));
        return true;
    }

    private Path place(String kind, String sha256, String extension) {
        if (!SHA_256.matcher(sha256).matches()) {
            throw new IllegalArgumentException("Not a SHA-256 in lower-case hex: " + sha256);
        }
        return folder.resolve(kind).resolve(sha256.substring(0, 2)).resolve(sha256 + extension);
    }
}
