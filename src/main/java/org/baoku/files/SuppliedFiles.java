package org.baoku.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.baoku.files.formats.FileKind;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.StoredFile;
import org.baoku.model.Text;
import org.baoku.model.Texts;

/**
 * The folder of scans and photos that came with one ingest. It is only read, and no name reaches outside it. Safe from
 * several threads.
 */
public final class SuppliedFiles {

    private final Path dir;
    private final Examiner examiner;
    private final LooseNames names = new LooseNames();
    private final Map<Stamp, Checksum> checksums = new ConcurrentHashMap<>();

    private record Stamp(Path file, long size, FileTime modified) {}

    /** Refuses if {@code dir} is no folder. */
    public SuppliedFiles(Path dir) {
        this(dir, (Examiner)
                (file, bytes) -> Examination.of(bytes, Examination.Use.NONE).applyTo(file));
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
            throw Refusal.of("files.notAFolder", dir);
        }
        try {
            this.dir = dir.toRealPath();
        } catch (IOException e) {
            throw Refusal.because(e, "files.folderUnreadable", dir);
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
            return relative.isPresent() ? follow(name, relative.get()) : unusable("files.outside", name);
        } catch (InvalidPathException e) {
            return unusable("files.unspellable", name);
        } catch (IOException | UncheckedIOException e) {
            return new Lookup.Unusable(
                    Texts.both("files.unreadable", name, e.getClass().getSimpleName()));
        }
    }

    /** The real path of any file or folder, by the same rules. Empty text names the folder itself. */
    @Internal
    public Optional<Path> locate(String name) {
        try {
            var relative = RelativeName.parse(name);
            if (relative.isEmpty()) {
                return Optional.empty();
            }
            Path place = dir;
            for (String step : relative.get().steps()) {
                var matches = names.matches(place, step);
                if (matches.size() != 1) {
                    return Optional.empty();
                }
                place = matches.getFirst().toRealPath();
                if (!place.startsWith(dir)) {
                    return Optional.empty();
                }
            }
            return Optional.of(place);
        } catch (InvalidPathException | IOException | UncheckedIOException unreachable) {
            return Optional.empty();
        }
    }

    private Lookup follow(String name, RelativeName relative) throws IOException {
        Path place = dir;
        for (String step : relative.steps()) {
            var matches = names.matches(place, step);
            if (matches.size() != 1) {
                return matches.isEmpty() ? new Lookup.Missing() : unusable("files.ambiguous", name);
            }
            place = matches.getFirst().toRealPath();
            if (!place.startsWith(dir)) {
                return unusable("files.outside", name);
            }
        }
        return Files.isRegularFile(place) ? describe(name, place) : unusable("files.notAFile", name);
    }

    private Lookup describe(String name, Path file) throws IOException {
        var kind = FileKind.of(file);
        if (kind.isEmpty()) {
            return unusable("files.wrongKind", name);
        }
        var checksum = checksum(file);
        var found = new StoredFile(
                name, checksum.sha256(), checksum.size(), kind.get().mediaType(), 0, 0, null, List.of());
        return new Lookup.Found(new SuppliedFile(file, examiner.examine(found, file)));
    }

    /** A file is found once before the turn to write and again in it, and is read only the first time. */
    private Checksum checksum(Path file) throws IOException {
        var stamp = new Stamp(file, Files.size(file), Files.getLastModifiedTime(file));
        Checksum checksum = checksums.get(stamp);
        if (checksum == null) {
            checksum = Checksum.of(file);
            checksums.put(stamp, checksum);
        }
        return checksum;
    }

    private static Lookup unusable(String key, String name) {
        return new Lookup.Unusable(Texts.both(key, Text.xmlSafe(name)));
    }

    private interface Examiner {
        StoredFile examine(StoredFile file, Path bytes) throws IOException;
    }
}
