package org.baoku.upkeep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.config.SettingsFile;
import org.baoku.disk.Disk;
import org.baoku.export.Destination;
import org.baoku.ledger.Ledger;
import org.baoku.ledger.LedgerCopy;
import org.baoku.profile.Definitions;

/** Writes all that cannot be made again into one ZIP: the ledger as SQLite, the settings, the profiles and the files. */
public final class Backup {
    static final List<String> FOLDERS = Stream.concat(Definitions.FOLDERS.stream(), Stream.of(Archive.FILES_FOLDER))
            .toList();

    private Backup() {}

    /** The ledger goes first: settings and files are written before the change that needs them, so they cover it. */
    public static void write(Archive archive, Path file) {
        Ledger ledger = archive.ledger();
        Path scratch = file.toAbsolutePath().resolveSibling(file.getFileName() + ".ledger.unfinished");
        try (var zip = Destination.zip(file)) {
            Disk.delete(scratch);
            Path snapshot = Disk.createFolder(scratch).resolve(Archive.LEDGER_FILE);
            try (var copy = Ledger.inFile(snapshot, archive.clock())) {
                LedgerCopy.copy(ledger, copy);
            }
            add(zip, Archive.LEDGER_FILE, snapshot);
            try (OutputStream out = zip.create(SettingsFile.NAME)) {
                out.write(archive.settingsFile().text().getBytes(UTF_8));
            }
            for (String folder : FOLDERS) {
                addFolder(zip, archive.folder(), folder);
            }
            zip.finish();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file, e);
        } finally {
            Disk.delete(scratch);
        }
    }

    private static void addFolder(Destination zip, Path root, String folder) throws IOException {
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

    private static void add(Destination zip, String name, Path file) throws IOException {
        try (OutputStream out = zip.create(name)) {
            Files.copy(file, out);
        }
    }
}
