package org.baoku.archive;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.baoku.ledger.LedgerFailure;
import org.baoku.model.Refusal;

/** Puts a failure of the disk or the database into words for a user. */
public final class Failures {
    private static final List<String> DISK_FULL = List.of(
            "No space left on device",
            "SQLITE_FULL",
            "SQLITE_IOERR_SHMSIZE",
            "not enough space on the disk",
            "Disk quota exceeded",
            // What the JVM says when a page of a memory-mapped file has no room on the disk.
            "unsafe memory access operation");

    private Failures() {}

    public static String explain(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.getMessage();
        }
        if (isDiskFull(failure)) {
            String place = failure instanceof UncheckedIOException ? failure.getMessage() + ": the" : "The";
            return place + " disk is full. Free some space and try again.";
        }
        return switch (failure) {
            case UncheckedIOException e
            when e.getCause() instanceof AccessDeniedException denied ->
                "%s: no permission for %s. Run Baoku as the user who owns it."
                        .formatted(e.getMessage(), denied.getFile());
            case UncheckedIOException e
            when e.getCause() instanceof NoSuchFileException absent ->
                "%s: %s is missing. Run baoku check.".formatted(e.getMessage(), absent.getFile());
            case UncheckedIOException e ->
                "%s: %s."
                        .formatted(
                                e.getMessage(),
                                Objects.requireNonNull(e.getCause()).getMessage());
            case LedgerFailure e
            when e.getMessage() != null && e.getMessage().matches("(?s).*SQLITE_(CORRUPT|NOTADB).*") ->
                "The ledger is damaged: %s. Restore a backup into a new folder with baoku restore."
                        .formatted(e.getMessage());
            case LedgerFailure e ->
                "The ledger failed: %s. Check its disk or its server, and try again.".formatted(e.getMessage());
            case OutOfMemoryError e -> "Baoku ran out of memory. Give it more, as with BAOKU_JAVA_OPTS=-Xmx4g.";
            default -> "Baoku failed: %s. Run it again with --verbose to see where.".formatted(failure);
        };
    }

    public static boolean isDiskFull(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .map(each -> String.valueOf(each.getMessage()))
                .anyMatch(message -> DISK_FULL.stream().anyMatch(message::contains));
    }
}
