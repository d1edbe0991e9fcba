package org.baoku.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.baoku.archive.Archive;
import org.baoku.archive.Failures;
import org.baoku.disk.Disk;
import org.baoku.disk.Draft;
import org.baoku.ledger.LedgerFailure;
import org.baoku.search.OtherLayout;
import org.baoku.store.GraphStore;
import org.jspecify.annotations.Nullable;

/** Where one server keeps all that can be made again from the ledger. */
public record DerivedFolder(Path path) {
    /** {@code $BAOKU_DERIVED}, where several servers share the archive's folder; else {@code derived} in that folder. */
    public static DerivedFolder of(Archive archive) {
        String own = System.getenv("BAOKU_DERIVED");
        return new DerivedFolder(own == null || own.isBlank() ? archive.folder().resolve("derived") : Path.of(own));
    }

    Path graphs() {
        return path.resolve("tdb2");
    }

    Path search() {
        return path.resolve("lucene");
    }

    Path leanSize() {
        return path.resolve("tdb2-lean-size");
    }

    Path lock() {
        return path.resolve("lock");
    }

    Path server() {
        return path.resolve("server");
    }

    /** Empties both stores if they were made from another ledger, or if asked to. Removes what a kill has left. */
    void claimFor(String ledgerId, boolean anew) {
        Draft.removeAll(path);
        Disk.delete(trash());
        if (anew || !read(owner()).equals(ledgerId)) {
            disown();
            discard(graphs());
            discard(search());
            Disk.replace(owner(), ledgerId);
        }
    }

    /** Makes the next claim start from nothing. */
    private void disown() {
        Disk.delete(owner());
    }

    /** A write that fails for no reason outside the store has met damage, so the next opening starts afresh. */
    void writeOrDisown(Runnable write) {
        try {
            write.run();
        } catch (CancellationException | LedgerFailure e) {
            throw e;
        } catch (RuntimeException e) {
            if (!Failures.isDiskFull(e)) {
                disown();
            }
            throw e;
        }
    }

    private Path trash() {
        return path.resolve("discarded");
    }

    private Path owner() {
        return path.resolve("ledger-id");
    }

    /** Opens a store; or an empty one in its place, if it is damaged or not sound. */
    <T extends AutoCloseable> T openSound(Path folder, Function<Path, T> open, Predicate<T> sound) {
        T store = null;
        try {
            store = open.apply(folder);
            if (sound.test(store)) {
                return store;
            }
            Publisher.LOG.warn("{} does not match the ledger, and is being made anew.", folder);
        } catch (RuntimeException | InternalError e) {
            if (e.getCause() instanceof OtherLayout) {
                Publisher.LOG.info("{} was made by another version of Baoku, and is being made anew.", folder);
            } else {
                Publisher.LOG.warn("{} is damaged, and is being made anew: {}", folder, e.toString());
            }
        }
        closeQuietly(store);
        discard(folder);
        return open.apply(folder);
    }

    /** A crash leaves all of a store or none. Lucene lets go of its files when it is closed, so they can be renamed. */
    private void discard(Path folder) {
        if (!Files.exists(folder)) {
            return;
        }
        if (folder.equals(graphs())) {
            GraphStore.discard(folder);
            return;
        }
        Path trash = trash();
        if (folder.toFile().renameTo(trash.toFile())) {
            Disk.syncFolder(path);
            Disk.delete(trash);
        }
        Disk.delete(folder);
    }

    private static void closeQuietly(@Nullable AutoCloseable store) {
        try {
            if (store != null) {
                store.close();
            }
        } catch (Exception e) {
            Publisher.LOG.debug("A damaged store did not close", e);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException absent) {
            return "";
        }
    }
}
