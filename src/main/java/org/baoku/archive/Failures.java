package org.baoku.archive;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.ledger.LedgerFailure;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;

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

    private static final Pattern PATH = Pattern.compile("\\S*[/\\\\.]\\S.*");

    private Failures() {}

    /** In English, for a log. */
    public static String explain(Throwable failure) {
        return reason(failure).en();
    }

    /** In both languages. What the system or the database itself said stays in its own words. */
    @Internal
    public static Bilingual reason(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.reason();
        }
        if (isDiskFull(failure)) {
            return failure instanceof UncheckedIOException e
                    ? Texts.both("archive.diskFullAt", attempt(e))
                    : Texts.both("archive.diskFull");
        }
        return switch (failure) {
            case UncheckedIOException e
            when e.getCause() instanceof AccessDeniedException denied ->
                Texts.both("archive.noPermission", attempt(e), denied.getFile());
            case UncheckedIOException e
            when e.getCause() instanceof NoSuchFileException absent ->
                Texts.both("archive.fileMissing", attempt(e), absent.getFile());
            case UncheckedIOException e ->
                Texts.both(
                        "archive.fileFailed",
                        attempt(e),
                        Objects.requireNonNull(e.getCause()).getMessage());
            case LedgerFailure e
            when e.getMessage() != null && e.getMessage().matches("(?s).*SQLITE_(CORRUPT|NOTADB).*") ->
                Texts.both("archive.ledgerDamaged", e.getMessage());
            case LedgerFailure e -> Texts.both("archive.ledgerFailed", e.getMessage());
            case OutOfMemoryError e -> Texts.both("archive.outOfMemory");
            default -> Texts.both("archive.failed", failure);
        };
    }

    /** The message of such an exception says, in English, what was being done. The Chinese gives the path in it. */
    private static Bilingual attempt(UncheckedIOException failure) {
        String message = String.valueOf(failure.getMessage());
        var path = PATH.matcher(message);
        return new Bilingual(
                message,
                path.find()
                        ? Texts.CHINESE.text("archive.cannotUse", path.group())
                        : Texts.CHINESE.text("archive.cannotUseFile"));
    }

    public static boolean isDiskFull(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .map(each -> String.valueOf(each.getMessage()))
                .anyMatch(message -> DISK_FULL.stream().anyMatch(message::contains));
    }
}
