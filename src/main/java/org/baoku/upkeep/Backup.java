package org.baoku.upkeep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.baoku.archive.Archive;
import org.baoku.config.Appearance;
import org.baoku.config.SettingsFile;
import org.baoku.disk.Disk;
import org.baoku.export.Destination;
import org.baoku.ledger.Ledger;
import org.baoku.ledger.LedgerCopy;
import org.baoku.model.Internal;
import org.baoku.profile.Definitions;

/** Writes all that cannot be made again into one ZIP: the ledger as SQLite, the settings, the profiles and the files. */
public final class Backup {
    static final List<String> FOLDERS = Stream.concat(
                    Definitions.FOLDERS.stream(), Stream.of(Archive.FILES_FOLDER, Appearance.FOLDER))
            .toList();

    /** Where a streamed backup goes. It is opened only once the ledger has been read. */
    @Internal
    public interface Receiver {
        OutputStream open() throws IOException;
    }

    /** Starts each file of a ZIP. */
    private interface Entries {
        OutputStream create(String name) throws IOException;
    }

    private Backup() {}

    public static void write(Archive archive, Path file) {
        writeFile(archive, file);
        LastBackup.note(archive);
    }

    /** Only the ledger's copy takes room on the disk. After a failure the ZIP lacks its end, so a restore refuses it. */
    @Internal
    public static void stream(Archive archive, Receiver receiver) throws IOException {
        Path scratch = Disk.scratchFolder("backup");
        try {
            Path snapshot = snapshot(archive.ledger(), archive.clock(), scratch);
            var zip = new ZipOutputStream(new BufferedOutputStream(receiver.open(), 1 << 16));
            zip.setLevel(Deflater.BEST_SPEED);
            addAll(archive, snapshot, name -> {
                zip.putNextEntry(new ZipEntry(name));
                return CloseShieldOutputStream.wrap(zip);
            });
            zip.close();
        } finally {
            Disk.delete(scratch);
        }
        LastBackup.note(archive);
    }

    static void writeFile(Archive archive, Path file) {
        Ledger ledger = archive.ledger();
        Path scratch = file.toAbsolutePath().resolveSibling(file.getFileName() + ".ledger.unfinished");
        try (var zip = Destination.zip(file)) {
            Disk.delete(scratch);
            addAll(archive, snapshot(ledger, archive.clock(), Disk.createFolder(scratch)), zip::create);
            zip.finish();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file, e);
        } finally {
            Disk.delete(scratch);
        }
    }

    /** Copies one file out of a backup, and fails unless it has its checksum. */
    static void copyChecked(ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
        try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            in.transferTo(out);
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(entry.getName() + " fails its checksum");
            }
        }
    }

    /** The ledger goes first: settings and files are written before the change that needs them, so they cover it. */
    private static Path snapshot(Ledger ledger, Clock clock, Path scratch) {
        Path snapshot = scratch.resolve(Archive.LEDGER_FILE);
        try (var copy = Ledger.inFile(snapshot, clock)) {
            LedgerCopy.copy(ledger, copy);
        }
        return snapshot;
    }

    private static void addAll(Archive archive, Path snapshot, Entries zip) throws IOException {
        add(zip, Archive.LEDGER_FILE, snapshot);
        try (OutputStream out = zip.create(SettingsFile.NAME)) {
            out.write(archive.settingsFile().text().getBytes(UTF_8));
        }
        for (String folder : FOLDERS) {
            addFolder(zip, archive.folder(), folder);
        }
    }

    private static void addFolder(Entries zip, Path root, String folder) throws IOException {
        if (!Files.isDirectory(root.resolve(folder))) {
            return;
        }
        try (var entries = Files.list(root.resolve(folder))) {
            for (Path entry : entries.sorted().toList()) {
                String name = folder + "/" + entry.getFileName();
                if (Files.isDirectory(entry)) {
                    addFolder(zip, root, name);
                } else if (!isDraft(entry)) {
                    add(zip, name, entry);
                }
            }
        }
    }

    /** A file that an ingest is still writing. */
    private static boolean isDraft(Path file) {
        return file.getFileName().toString().matches("\\..*|.*\\.part");
    }

    private static void add(Entries zip, String name, Path file) throws IOException {
        try (OutputStream out = zip.create(name)) {
            Files.copy(file, out);
        }
    }
}
