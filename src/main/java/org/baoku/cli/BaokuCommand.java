package org.baoku.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.archive.Drift;
import org.baoku.archive.Failures;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Opening;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.LedgerFailure;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.publish.DerivedFolder;
import org.baoku.publish.Publisher;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: the terminal, and the archive that it was pointed at. */
abstract class BaokuCommand implements Callable<Integer> {
    /** These show records, and so say first if those are behind. The commands that make a change say so after it. */
    private static final Set<String> READERS = Set.of("show", "export", "query", "validate", "check", "rebuild");

    @Spec
    private CommandSpec spec;

    @Override
    public abstract Integer call();

    Main main() {
        return (Main) spec.root().userObject();
    }

    Terminal terminal() {
        return main().terminal;
    }

    Path folder() {
        Path given = main().archive;
        String fromEnvironment = System.getenv("BAOKU_ARCHIVE");
        return given != null
                ? given
                : Path.of(fromEnvironment == null || fromEnvironment.isBlank() ? "." : fromEnvironment);
    }

    Archive open() {
        var archive = Archive.open(folder(), main().clock);
        if (READERS.contains(spec.name()) && spec.root().equals(spec.parent())) {
            tellOfDrift(archive);
        }
        return archive;
    }

    private void tellOfDrift(Archive archive) {
        try {
            Drift drift = archive.hasLedger() ? archive.drift() : null;
            if (drift == null || drift.behind().isEmpty()) {
                return;
            }
            drift.removed().forEach(name -> terminal().tell("cli.collectionRemoved", name));
            terminal().tell("cli.runRemap", Texts.listed(drift.behind()));
        } catch (Refusal | LedgerFailure broken) {
            // The command meets this itself if it matters, and may well be able to do without.
        }
    }

    /** Who the ledger says made a change. */
    static String author() {
        return ChangeNote.localAuthor();
    }

    static List<Collection> chosen(Archive archive, @Nullable String collection) {
        return collection == null ? archive.collections() : List.of(archive.collection(collection));
    }

    /**
     * Brings TDB2 and Lucene up to the ledger, unless a server has them and will do it. The change is committed by now,
     * so a failure here is reported as a problem and not as a refusal.
     */
    int publish(Archive archive) {
        tellOfDrift(archive);
        try {
            new Opening(archive, Observer.NONE)
                    .run(author())
                    .ifPresent(opened ->
                            terminal().tell("cli.opened", opened.change().orElseThrow(), opened.added()));
            openStores(archive).ifPresent(publisher -> {
                try (publisher) {
                    catchUp(publisher);
                }
            });
            return Main.DONE;
        } catch (RuntimeException | InternalError e) {
            terminal().tell("cli.savedNotPublished", Failures.reason(e));
            return Main.DONE_WITH_PROBLEMS;
        }
    }

    /** TDB2 and Lucene, or nothing if a server has them. */
    Optional<Publisher> openStores(Archive archive) {
        return Publisher.openUnlessServed(archive, DerivedFolder.of(archive), false, this::sayWaiting);
    }

    Optional<Publisher> openEmptyStores(Archive archive) {
        return Publisher.openUnlessServed(archive, DerivedFolder.of(archive), true, this::sayWaiting);
    }

    private void sayWaiting() {
        terminal().tell("cli.waitingForStores");
    }

    void catchUp(Publisher publisher) {
        try (var progress = new Progress(terminal())) {
            progress.start(Texts.both("cli.publishing"), publisher.backlog());
            publisher.catchUp(progress::stepTo);
        }
    }
}
