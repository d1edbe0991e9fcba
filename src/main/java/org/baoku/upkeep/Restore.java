package org.baoku.upkeep;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.baoku.archive.Archive;
import org.baoku.config.SettingsFile;
import org.baoku.disk.Disk;
import org.baoku.ledger.Ledger;
import org.baoku.ledger.LedgerCopy;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Makes an archive of a backup, in a folder that holds none.
 *
 * @param ledgerUrl an empty PostgreSQL database for the ledger, or null to keep it in the folder
 */
public record Restore(Path backup, Path folder, @Nullable String ledgerUrl, Clock clock) {
    private static final List<String> PARTS = Stream.concat(Backup.FOLDERS.stream(), Stream.of(Archive.LEDGER_FILE))
            .toList();

    /** SQLite would apply these to the restored ledger and ruin it. They may also hold the old one's newest changes. */
    private static final List<String> LOGS = Stream.of("-wal", "-shm", "-journal")
            .map(Archive.LEDGER_FILE::concat)
            .toList();

    /** All is unpacked and checked beside its place first. The settings move in last, and make the folder an archive. */
    public void run() {
        requireNoArchive();
        Path staging = folder.resolve("restore.unfinished");
        try {
            Disk.delete(staging);
            unpack(staging);
            var settings = SettingsFile.in(staging);
            String text = settings.textWithLedger(ledgerUrl);
            moveLedger(staging);
            for (String part : PARTS) {
                if (Files.exists(staging.resolve(part))) {
                    Files.move(staging.resolve(part), folder.resolve(part));
                }
            }
            Disk.syncFolder(folder);
            if (SettingsFile.in(folder).exists()) {
                Disk.replace(
                        folder.resolve(SettingsFile.NAME + ".before-restore"),
                        SettingsFile.in(folder).text());
            }
            Disk.replace(SettingsFile.in(folder).path(), text);
        } catch (ZipException | EOFException e) {
            throw notABackup(Texts.both("backup.damaged", e.getMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot restore " + backup, e);
        } finally {
            Disk.delete(staging);
        }
    }

    private void requireNoArchive() {
        if (!Files.isRegularFile(backup)) {
            throw notABackup(Texts.both("backup.noSuchFile"));
        }
        for (String part : Stream.concat(PARTS.stream(), LOGS.stream()).toList()) {
            if (Files.exists(folder.resolve(part))) {
                throw Refusal.of("backup.restoreReplacesNothing", folder.resolve(part));
            }
        }
    }

    private void unpack(Path staging) throws IOException {
        try (var zip = new ZipFile(backup.toFile())) {
            if (zip.getEntry(Archive.LEDGER_FILE) == null || zip.getEntry(SettingsFile.NAME) == null) {
                throw notABackup(Texts.both("backup.noLedger"));
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path target = staging.resolve(entry.getName()).normalize();
                if (!target.startsWith(staging.normalize())) {
                    throw notABackup(Texts.both("backup.leadsOutside", entry.getName()));
                }
                if (!entry.isDirectory()) {
                    unpack(zip, entry, target);
                }
            }
        }
    }

    private static void unpack(ZipFile zip, ZipEntry entry, Path target) throws IOException {
        Path draft = Disk.createFolderOf(target).resolve(".unpacking");
        try (OutputStream out = Files.newOutputStream(draft)) {
            Backup.copyChecked(zip, entry, out);
        }
        Disk.moveIntoPlace(draft, target);
    }

    /** Opening the ledger migrates it, or refuses a format that is too new. */
    private void moveLedger(Path staging) {
        Path file = staging.resolve(Archive.LEDGER_FILE);
        try (var unpacked = Ledger.inFile(file, clock)) {
            if (ledgerUrl == null) {
                unpacked.takeNewId();
                return;
            }
            try (var shared = Ledger.inPostgres(ledgerUrl, clock)) {
                LedgerCopy.copy(unpacked, shared);
            }
        }
        Disk.delete(file);
    }

    private Refusal notABackup(Bilingual why) {
        return Refusal.of("backup.notABackup", backup, why);
    }
}
