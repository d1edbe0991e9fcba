package org.baoku.ingest;

import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.Version;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Row;
import org.baoku.model.Submission;

/** Changes or withdraws many records as one change, which counts as the work of staff. It reads them one at a time. */
@Internal
public record BulkEdit(Archive archive, Observer observer) {
    /** What to do with one record. */
    public sealed interface Step {
        record Rewrite(List<Row> rows) implements Step {}

        record Withdraw() implements Step {}

        record Leave() implements Step {}
    }

    /**
     * Takes a step for each of some versions. A record that has moved on from its version is left alone, and counted as
     * kept. A draft stays a draft.
     *
     * @param collections those of the versions, as they were when the steps were planned
     * @throws Refusal if one of them has other settings by now
     */
    public Summary run(
            ChangeNote note,
            List<Collection> collections,
            List<Long> versions,
            Function<Version, Step> steps,
            boolean dryRun) {
        var pipelines = new HashMap<String, Pipeline>();
        try (var change = archive.ledger().begin(note, observer::waiting)) {
            archive.refresh();
            collections.forEach(this::requireUnchanged);
            var recorder = new Recorder(change, observer);
            observer.expect(versions.size());
            for (long number : versions) {
                Version version = change.version(number);
                RecordState state = change.state(version.key());
                if (state.latest() != number) {
                    recorder.keep(state, 0);
                    continue;
                }
                switch (steps.apply(version)) {
                    case Step.Rewrite(var rows) ->
                        pipelines
                                .computeIfAbsent(
                                        state.key().collection(),
                                        name -> new Pipeline(named(name, collections), archive, recorder))
                                .submit(state, candidate(version, rows), true);
                    case Step.Withdraw() -> recorder.withdraw(state, true);
                    case Step.Leave() -> recorder.unchanged(state, 0);
                }
            }
            pipelines.values().forEach(Pipeline::finish);
            return dryRun ? recorder.dryRun() : recorder.commit();
        } finally {
            pipelines.values().forEach(Pipeline::close);
        }
    }

    private void requireUnchanged(Collection planned) {
        if (!archive.collection(planned.name()).recipe().equals(planned.recipe())) {
            throw Refusal.of("bulk.settingsChanged", planned.settings().title());
        }
    }

    private static Collection named(String name, List<Collection> collections) {
        return collections.stream()
                .filter(collection -> collection.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Candidate candidate(Version version, List<Row> rows) {
        Submission stored = version.submission();
        return new Candidate(
                version.key().id(), new Submission(rows, stored.files(), stored.dateOrder(), stored.draft()));
    }
}
