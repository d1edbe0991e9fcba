package org.baoku.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.baoku.model.Refusal;

/** Unpacks an uploaded ZIP of scans, within its place and within bounds. It makes only plain files and folders. */
public final class ZipUnpacker {
    public static final int MAX_ENTRIES = 20_000;
    public static final long MAX_BYTES = 4L << 30;

    private static final int MAX_DEPTH = 16;
    private static final Charset CP950 = Charset.forName("x-windows-950");
    /** What desktops add to a folder unasked. */
    private static final Set<String> CLUTTER = Set.of("__MACOSX", ".DS_Store", "Thumbs.db", "desktop.ini");

    private final int maxEntries;
    private final long maxBytes;

    public ZipUnpacker() {
        this(MAX_ENTRIES, MAX_BYTES);
    }

    /** Bytes are counted as they are written, whatever sizes the ZIP declares. */
    public ZipUnpacker(int maxEntries, long maxBytes) {
        this.maxEntries = maxEntries;
        this.maxBytes = maxBytes;
    }

    /**
     * Unpacks into a folder that is new or empty. Names may be in UTF-8 or CP950.
     *
     * @return the folder that holds the files: {@code into}, or the ZIP's top folder if it has nothing else at the top
     * @throws Refusal having removed {@code into} and whatever it wrote there
     */
    public Path unpack(Path zip, Path into) {
        try {
            Files.createDirectories(into);
            if (!children(into).isEmpty()) {
                throw new IllegalArgumentException(into + " is not empty");
            }
            unpackOrRemove(zip, into);
            var top = children(into);
            return top.size() == 1 && Files.isDirectory(top.getFirst()) ? top.getFirst() : into;
        } catch (ZipException | EOFException e) {
            throw new Refusal(
                    "The ZIP cannot be read (%s). Make it again, with no password, and with names in UTF-8 or Big5."
                            .formatted(e.getMessage()),
                    e);
        } catch (IOException | InvalidPathException e) {
            throw new Refusal(
                    "The ZIP could not be unpacked (%s). Check its files' names and the free space.".formatted(e), e);
        }
    }

    private void unpackOrRemove(Path zip, Path into) throws IOException {
        try (var file = open(zip)) {
            if (file.size() > maxEntries) {
                throw new Refusal("The ZIP has %d entries, and the limit is %d. Split it into several."
                        .formatted(file.size(), maxEntries));
            }
            long room = maxBytes;
            for (ZipEntry entry : file.stream().toList()) {
                var steps = steps(entry);
                if (!isFolder(entry) && !steps.isEmpty() && steps.stream().noneMatch(CLUTTER::contains)) {
                    room -= extract(file, entry, into.resolve(String.join("/", steps)), room);
                }
            }
        } catch (IOException | RuntimeException e) {
            remove(into);
            throw e;
        }
    }

    /** A ZIP need not say how its names are encoded, but Chinese in CP950 is seldom valid UTF-8. */
    private static ZipFile open(Path zip) throws IOException {
        try {
            return new ZipFile(zip.toFile(), UTF_8);
        } catch (ZipException notUtf8) {
            return new ZipFile(zip.toFile(), CP950);
        }
    }

    private static boolean isFolder(ZipEntry entry) {
        return entry.isDirectory() || entry.getName().endsWith("\\");
    }

    private static List<String> steps(ZipEntry entry) {
        var steps = RelativeName.parse(entry.getName())
                .orElseThrow(() -> refusal(entry, "would land outside its folder"))
                .steps();
        if (steps.size() > MAX_DEPTH) {
            throw refusal(entry, "is more than " + MAX_DEPTH + " levels deep");
        }
        return steps;
    }

    private long extract(ZipFile file, ZipEntry entry, Path target, long room) throws IOException {
        try {
            Files.createDirectories(Objects.requireNonNull(target.getParent()));
            return write(file, entry, target, room);
        } catch (FileAlreadyExistsException e) {
            throw refusal(entry, "has the same name as another");
        }
    }

    private long write(ZipFile file, ZipEntry entry, Path target, long room) throws IOException {
        try (var in = new CheckedInputStream(file.getInputStream(entry), new CRC32());
                var out = Files.newOutputStream(target, CREATE_NEW)) {
            var buffer = new byte[1 << 16];
            long written = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                written += count;
                if (written > room) {
                    throw new Refusal(
                            "The ZIP unpacks to more than %,d bytes, which is the limit. Split it into several."
                                    .formatted(maxBytes));
                }
                out.write(buffer, 0, count);
            }
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw refusal(entry, "is damaged");
            }
            return written;
        }
    }

    private static Refusal refusal(ZipEntry entry, String fault) {
        return new Refusal("The ZIP's entry \"%s\" %s. Put the files in one folder, and zip that folder again."
                .formatted(entry.getName(), fault));
    }

    private static List<Path> children(Path folder) throws IOException {
        try (var entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    private static void remove(Path folder) throws IOException {
        try (var paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
