package org.baoku.archive;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.baoku.disk.Disk;
import org.baoku.disk.NetworkFolders;
import org.baoku.ledger.Ledger;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Opens the ledger of an archive's folder. It starts an empty one only in a folder that has never had one. */
record LedgerPlace(Path folder) {
    private static final String MARK = ".has-ledger";

    /** The first release left no mark, but it did leave these. */
    private static final List<String> OTHER_TRACES = List.of("derived/ledger-id", Archive.FILES_FOLDER + "/originals");

    private static final List<String> COMPANIONS = List.of(Archive.LEDGER_FILE + ".lock", Archive.LEDGER_FILE + "-wal");

    boolean isUsed() {
        return !traces().isEmpty() || Files.exists(file());
    }

    /** {@code url} names a PostgreSQL database, or is null for the file in the folder. */
    Ledger open(@Nullable String url, Clock clock) {
        // Looked for first: another process that is starting the ledger leaves them only after it has.
        List<String> traces = traces();
        Disk.createFolder(folder);
        Ledger ledger = url == null
                ? Ledger.inFile(file(), clock, () -> requireNone(traces, "archive.ledgerMissing", file().toString()))
                : Ledger.inPostgres(url, clock, () -> requireNone(traces, "archive.ledgerAbsent", url));
        if (url == null) {
            NetworkFolders.kindOf(folder).ifPresent(this::warnOfNetwork);
        }
        mark();
        return ledger;
    }

    /** SQLite's own files are there, beside an empty one, also while a ledger is being started. */
    private List<String> traces() {
        Stream<String> companions = COMPANIONS.stream().filter(this::has).filter(name -> !Files.exists(file()));
        return Stream.concat(
                        Stream.concat(Stream.of(MARK), OTHER_TRACES.stream()).filter(this::has), companions)
                .toList();
    }

    private boolean has(String name) {
        return Files.exists(folder.resolve(name));
    }

    private static void requireNone(List<String> traces, String key, String place) {
        if (!traces.isEmpty()) {
            throw Refusal.of(key, place, Texts.listed(traces));
        }
    }

    private void mark() {
        try {
            if (!has(MARK)) {
                Disk.replace(
                        folder.resolve(MARK),
                        "This archive has a ledger. If that goes missing, Baoku starts no empty one.\n");
            }
        } catch (UncheckedIOException e) {
            // A folder that is full or read-only can still be read. The next opening tries again.
            LoggerFactory.getLogger(LedgerPlace.class).debug("The folder is not marked", e);
        }
    }

    private void warnOfNetwork(String kind) {
        LoggerFactory.getLogger(LedgerPlace.class)
                .warn(
                        "{} is on a network folder ({}), where SQLite can be corrupted. Move the archive to a local disk, "
                                + "or its ledger to PostgreSQL with baoku backup and baoku restore --ledger URL.",
                        file(),
                        kind);
    }

    private Path file() {
        return folder.resolve(Archive.LEDGER_FILE);
    }
}
