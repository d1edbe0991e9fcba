package org.baoku.ingest;

import static org.baoku.ingest.IngestRequest.Flag.DRY_RUN;

import java.nio.file.Path;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.CollectionSettings;
import org.baoku.config.Intake;
import org.baoku.disk.Disk;
import org.baoku.ledger.Change;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.IntakeChange;
import org.baoku.ledger.Ledger;
import org.baoku.model.Refusal;

/** Adds and updates a collection's records from a source, as one change. A dry run does the same and rolls it back. */
public record Ingest(Archive archive, IngestRequest request, Observer observer) {
    /** A collection with an ingest's options laid over its saved settings. */
    public static Collection collection(Archive archive, String name, Intake options) {
        Optional<Intake> saved = saved(archive, name);
        if (saved.isEmpty() && options.profile().isEmpty()) {
            throw new Refusal("There is no collection \"%s\" yet. To start it, add --profile with one of: %s."
                    .formatted(name, String.join(", ", archive.profiles().names())));
        }
        Intake before = saved.orElse(Intake.of(options.profile()));
        if (!options.profile().isEmpty() && !options.profile().equals(before.profile())) {
            throw new Refusal(("The collection \"%s\" has the profile \"%s\". Choose another collection, "
                            + "or change its profile in baoku.toml and run baoku remap.")
                    .formatted(name, before.profile()));
        }
        return archive.collectionWith(name, before.overriddenBy(options));
    }

    public IngestReport run() {
        Collection collection = collection(archive, request.collection(), request.options());
        archive.settingsFile().textWith(collection.name(), collection.intake());
        var requirements = new Requirements(collection, archive.profiles());
        var attachments = new Attachments(collection, archive.files(), request.files());
        try (var spool = new Spool()) {
            var source = SpooledSource.read(request.source(), collection, spool, observer);
            var headings = new HeadingCheck(request, collection, requirements, source.headings());
            headings.run();
            source.dates().requireSettled(request.source().describe());
            Summary summary = request.has(DRY_RUN) && !archive.hasLedger()
                    ? inEmptyLedger(collection, source, attachments)
                    : into(archive.ledger(), collection, source, attachments);
            return new IngestReport(summary, source.survey().rows(), source.detected(), headings.unused());
        }
    }

    private Summary into(Ledger ledger, Collection asked, SpooledSource source, Attachments attachments) {
        var note = new ChangeNote(ChangeNote.Kind.INGEST, request.source().describe(), request.author());
        try (var change = ledger.begin(note, observer::waiting)) {
            requireSameSettings(asked);
            Collection collection = saved(archive, asked.name())
                    .map(before -> asked.intake()
                            .keepingHeadingsOf(before, source.report().headings()))
                    .map(intake -> archive.collectionWith(asked.name(), intake))
                    .orElse(asked);
            var recorder = new Recorder(change, observer);
            var absences = new Absences(ledger, collection, source, request);
            absences.confirm(observer);
            observer.expect(source.records().size());
            try (var pipeline = new Pipeline(collection, archive.profiles(), recorder)) {
                var arrivals = new Arrivals(request, change, recorder, pipeline, attachments);
                source.records()
                        .forEach((id, rows) -> arrivals.take(
                                collection.key(id), rows, source.dates().neededBy(rows)));
                pipeline.finish();
                absences.forEach(arrivals::drop);
            }
            return request.has(DRY_RUN) ? recorder.dryRun() : commit(change, recorder, collection, source);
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
        return archive.savingSettings(collection.name(), collection.intake(), recorder::commit);
    }

    private Summary inEmptyLedger(Collection collection, SpooledSource source, Attachments attachments) {
        Path scratch = Disk.scratchFolder("dry-run");
        try (var ledger = Ledger.inFile(scratch.resolve(Archive.LEDGER_FILE), archive.clock())) {
            return into(ledger, collection, source, attachments);
        } finally {
            Disk.delete(scratch);
        }
    }

    private void requireSameSettings(Collection collection) {
        archive.refresh();
        if (!collection(archive, request.collection(), request.options())
                .intake()
                .equals(collection.intake())) {
            throw new Refusal("The settings of \"%s\" changed while its source was being read. Run the ingest again."
                    .formatted(collection.name()));
        }
    }

    private static Optional<Intake> saved(Archive archive, String name) {
        return Optional.ofNullable(archive.settings().collections().get(name)).map(CollectionSettings::intake);
    }
}
