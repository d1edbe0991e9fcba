package org.baoku.ingest;

import static org.baoku.ingest.IngestRequest.Flag.DRY_RUN;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.CollectionSettings;
import org.baoku.config.Intake;
import org.baoku.disk.Disk;
import org.baoku.ledger.Change;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.IntakeChange;
import org.baoku.ledger.Ledger;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.jspecify.annotations.Nullable;

/** Adds and updates a collection's records from a source, as one change. A dry run does the same and rolls it back. */
public record Ingest(
        Archive archive,
        IngestRequest request,
        Observer observer,
        @Internal Setup setup) {
    /** An ingest under the profiles that the archive has. */
    public Ingest(Archive archive, IngestRequest request, Observer observer) {
        this(archive, request, observer, Setup.none(archive));
    }

    /** A collection with an ingest's options laid over its saved settings. */
    public static Collection collection(Archive archive, String name, Intake options) {
        return archive.collectionWith(name, intake(archive, name, options));
    }

    /** Those settings alone. It refuses options that name another profile than the collection has. */
    @Internal
    public static Intake intake(Archive archive, String name, Intake options) {
        Optional<Intake> saved = saved(archive, name);
        if (saved.isEmpty() && options.profile().isEmpty()) {
            throw Refusal.of(
                    "ingest.noCollectionYet",
                    name,
                    Texts.listed(archive.profiles().names()));
        }
        Intake before = saved.orElse(Intake.of(options.profile()));
        if (!options.profile().isEmpty() && !options.profile().equals(before.profile())) {
            throw Refusal.of("ingest.otherProfile", name, before.profile());
        }
        return before.overriddenBy(options);
    }

    public IngestReport run() {
        Collection collection = asked();
        archive.settingsFile().textWith(collection.name(), collection.intake());
        var requirements = new Requirements(collection, setup.profiles());
        try (var work = new FileWork(archive, observer);
                var spool = new Spool()) {
            var attachments = new Attachments(collection, work.store(), files());
            var source = SpooledSource.read(request.source(), collection, spool, observer);
            var headings =
                    new HeadingCheck(request, collection, saved(archive, collection.name()), requirements, source);
            headings.run();
            source.dates().requireSettled(request.source().describe());
            if (files() != null) {
                work.onSupplied(spool, attachments, !request.has(DRY_RUN));
            }
            Done done = request.has(DRY_RUN) && !archive.hasLedger()
                    ? inEmptyLedger(collection, source, attachments)
                    : into(archive.ledger(), collection, source, attachments);
            List<Bilingual> detected = Stream.concat(source.detected().stream(), attachments.detected().stream())
                    .toList();
            return new IngestReport(
                    done.summary,
                    source.survey().rows(),
                    detected.stream().map(Bilingual::en).toList(),
                    headings.unused(),
                    done.surprises,
                    detected);
        }
    }

    private Collection asked() {
        return setup.collection(request.collection(), intake(archive, request.collection(), request.options()));
    }

    private @Nullable Path files() {
        return request.files() != null
                ? request.files()
                : request.source().filesFolder().orElse(null);
    }

    private record Done(Summary summary, Surprises surprises) {}

    private Done into(Ledger ledger, Collection asked, SpooledSource source, Attachments attachments) {
        var note = new ChangeNote(ChangeNote.Kind.INGEST, request.source().describe(), request.author());
        try (var change = ledger.begin(note, observer::waiting)) {
            Collection collection = asItIsNow(asked, source);
            var recorder = new Recorder(change, observer);
            var missing = new MissingRecords(ledger, collection, source, request);
            missing.confirm(observer);
            observer.expect(source.records().size());
            var incoming =
                    new IncomingRecords(request, collection, source.report(), ledger.history(), recorder, attachments);
            try (var pipeline = new Pipeline(collection, setup.profiles(), archive.files(), recorder)) {
                source.records()
                        .forEach((id, rows) -> incoming.take(
                                collection.key(id), rows, source.dates().neededBy(rows), pipeline));
                pipeline.finish();
                missing.forEach(incoming::drop);
            }
            Summary summary = request.has(DRY_RUN) ? recorder.dryRun() : commit(change, recorder, collection, source);
            return new Done(summary, incoming.surprises());
        }
    }

    /** The settings are saved first: a crash between the two leaves a collection without records, never the reverse. */
    private Summary commit(Change change, Recorder recorder, Collection collection, SpooledSource source) {
        saved(archive, collection.name())
                .filter(before -> !before.equals(collection.intake()))
                .ifPresent(before -> change.remember(new IntakeChange(collection.name(), before, collection.intake())));
        String bookmark = source.report().bookmark();
        if (bookmark != null) {
            change.bookmark(collection.name(), request.source().describe(), bookmark);
        }
        return setup.saving(collection.name(), collection.intake(), recorder::commit);
    }

    private Done inEmptyLedger(Collection collection, SpooledSource source, Attachments attachments) {
        Path scratch = Disk.scratchFolder("dry-run");
        try (var ledger = Ledger.inFile(scratch.resolve(Archive.LEDGER_FILE), archive.clock())) {
            return into(ledger, collection, source, attachments);
        } finally {
            Disk.delete(scratch);
        }
    }

    /**
     * The collection by the settings that hold once the turn to write is held. Those by which the source's rows were
     * matched and grouped must be as they were.
     */
    private Collection asItIsNow(Collection asked, SpooledSource source) {
        archive.refresh();
        Collection now = asked();
        if (!now.intake().equals(asked.intake())
                || !now.profile().fingerprint().equals(asked.profile().fingerprint())) {
            throw Refusal.of("ingest.settingsChanged", now.name());
        }
        return saved(archive, now.name())
                .map(before ->
                        now.intake().keepingHeadingsOf(before, source.report().headings()))
                .map(intake -> setup.collection(now.name(), intake))
                .orElse(now);
    }

    private static Optional<Intake> saved(Archive archive, String name) {
        return Optional.ofNullable(archive.settings().collections().get(name)).map(CollectionSettings::intake);
    }
}
