package org.baoku.upkeep;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.baoku.archive.Archive;
import org.baoku.disk.Disk;
import org.baoku.disk.ProcessLock;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;

/**
 * One archive's daily backups in a folder. Their names end in the start of its ledger's id, so that other archives, a
 * restored one among them, may share the folder. No other file there is touched.
 */
@Internal
public final class BackupFolder {
    /** One backup in the folder. */
    @Internal
    public record Kept(Path file, Instant taken, long bytes) {}

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmssXX", Locale.ROOT);
    private static final String START = "baoku-";
    private static final String UNCHECKED = ".unchecked";

    private final Archive archive;
    private final Path path;
    private final String mark;

    /** A relative path starts at the archive's folder. */
    public BackupFolder(Archive archive, String setting) {
        this.archive = archive;
        this.mark = "-" + archive.ledger().id().substring(0, 8);
        try {
            this.path = archive.folder().resolve(setting).toAbsolutePath().normalize();
        } catch (InvalidPathException e) {
            throw Refusal.because(e, "backup.notAPath", setting);
        }
    }

    /** Makes the folder, but none above it: those may be on a drive that is unplugged. Refuses one that will not do. */
    public void prepare() {
        Path home = archive.folder().toAbsolutePath().normalize();
        if (Backup.FOLDERS.stream().map(home::resolve).anyMatch(path::startsWith)) {
            throw Refusal.of("backup.wouldHoldItself", path);
        }
        Path parent = path.getParent();
        if (!Files.isDirectory(path) && (parent == null || !Files.isDirectory(parent))) {
            throw Refusal.of("backup.noSuchFolder", parent == null ? path : parent);
        }
        try {
            Files.delete(Files.createTempFile(Disk.createFolder(path), ".baoku", ".trial"));
        } catch (IOException | UncheckedIOException e) {
            throw Refusal.because(e, "backup.cannotWrite", path);
        }
    }

    /** The turn to write here; empty if another server of this archive has it. */
    Optional<ProcessLock> tryLock() {
        return ProcessLock.tryAcquire(path.resolve(".baoku" + mark + ".lock"));
    }

    /** The newest first. */
    List<Kept> list() {
        return entries().stream()
                .flatMap(file -> read(file).stream())
                .sorted(Comparator.comparing(Kept::taken).reversed())
                .toList();
    }

    boolean hasToday() {
        LocalDate today = day(archive.clock().instant());
        return list().stream().anyMatch(kept -> day(kept.taken).equals(today));
    }

    /** Adds a backup. It has a backup's name only once it has been read back whole, and it replaces none. */
    Path take() {
        // A server outlives a broken baoku.toml, but a restore would refuse it.
        archive.refresh();
        entries().stream()
                .filter(file -> name(file).startsWith(START) && name(file).contains(mark + ".zip" + UNCHECKED))
                .forEach(Disk::delete);
        String time =
                TIME.format(archive.clock().instant().atZone(archive.settings().timeZone()));
        Path file = path.resolve(START + time + mark + ".zip");
        if (Files.exists(file)) {
            return file;
        }
        Path draft = path.resolve(name(file) + UNCHECKED);
        try {
            Backup.writeFile(archive, draft);
            readBack(draft);
            Disk.moveIntoPlace(draft, file);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file, e);
        } finally {
            Disk.delete(draft);
        }
    }

    /**
     * Keeps the last backup of each of so many days, and removes the rest; but none that holds a scan which the fresh
     * one lacks or has otherwise. Gives those that it spared for that reason.
     */
    List<Path> thinOut(Path fresh, int days) {
        Set<String> scans = scansIn(fresh);
        var keptDays = new HashSet<>(Set.of(day(read(fresh).orElseThrow().taken)));
        var spared = new ArrayList<Path>();
        for (Kept old : list()) {
            if (old.file.equals(fresh) || (keptDays.size() < days && keptDays.add(day(old.taken)))) {
                continue;
            }
            if (scans.containsAll(scansIn(old.file))) {
                Disk.delete(old.file);
            } else {
                spared.add(old.file);
            }
        }
        return spared;
    }

    private static void readBack(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Backup.copyChecked(zip, entry, OutputStream.nullOutputStream());
            }
        }
    }

    /** The name and checksum of each original. A file that is no ZIP any more has none to give. */
    private static Set<String> scansIn(Path backup) {
        try (var zip = new ZipFile(backup.toFile())) {
            return zip.stream()
                    .filter(entry -> entry.getName().startsWith(Archive.FILES_FOLDER + "/originals/"))
                    .map(entry -> entry.getName() + " " + entry.getCrc())
                    .collect(Collectors.toSet());
        } catch (ZipException damaged) {
            return Set.of();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + backup, e);
        }
    }

    private Optional<Kept> read(Path file) {
        String name = name(file);
        String end = mark + ".zip";
        if (!name.matches(START + ".+" + end.replace(".", "\\."))) {
            return Optional.empty();
        }
        try {
            Instant taken = TIME.parse(name.substring(START.length(), name.length() - end.length()), Instant::from);
            return Optional.of(new Kept(file, taken, file.toFile().length()));
        } catch (DateTimeParseException renamed) {
            return Optional.empty();
        }
    }

    /** None while the folder is out of reach. */
    private List<Path> entries() {
        try (var files = Files.list(path)) {
            return files.toList();
        } catch (IOException unreachable) {
            return List.of();
        }
    }

    private LocalDate day(Instant moment) {
        return LocalDate.ofInstant(moment, archive.settings().timeZone());
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
