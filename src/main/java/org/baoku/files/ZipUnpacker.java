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
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;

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
            throw Refusal.because(e, "files.zipUnreadable", e.getMessage());
        } catch (IOException | InvalidPathException e) {
            throw Refusal.because(e, "files.zipNotUnpacked", e);
        }
    }

    private void unpackOrRemove(Path zip, Path into) throws IOException {
        try (var file = open(zip)) {
            if (file.size() > maxEntries) {
                throw Refusal.of("files.zipTooMany", file.size(), maxEntries);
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
                .orElseThrow(() -> refusal(entry, Texts.both("files.entryOutside")))
                .steps();
        if (steps.size() > MAX_DEPTH) {
            throw refusal(entry, Texts.both("files.entryTooDeep", MAX_DEPTH));
        }
        return steps;
    }

    private long extract(ZipFile file, ZipEntry entry, Path target, long room) throws IOException {
        try {
            Files.createDirectories(Objects.requireNonNull(target.getParent()));
            return write(file, entry, target, room);
        } catch (FileAlreadyExistsException e) {
            throw refusal(entry, Texts.both("files.entryTwice"));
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
                    throw Refusal.of("files.zipTooLarge", maxBytes);
                }
                out.write(buffer, 0, count);
            }
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw refusal(entry, Texts.both("files.entryDamaged"));
            }
            return written;
        }
    }

    private static Refusal refusal(ZipEntry entry, Bilingual fault) {
        return Refusal.of("files.zipEntry", entry.getName(), fault);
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
