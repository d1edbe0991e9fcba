package org.baoku.ingest;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.baoku.archive.Collection;
import org.baoku.config.CollectionSettings;
import org.baoku.ingest.Checker.Checked;
import org.baoku.ingest.Outcome.Result;
import org.baoku.ledger.Change;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.StaffStatus;
import org.baoku.ledger.Status;
import org.baoku.lift.Problem;
import org.baoku.model.Finding;

/** Decides what each checked record does to the ledger, and keeps count. */
final class Recorder {
    private final Change change;
    private final Observer observer;
    private final Map<Result, Long> counts = new EnumMap<>(Result.class);
    private Consumer<Outcome> listener = outcome -> {};
    private long warnings;
    private long assumedMinguo;
    private long waiting;
    private long drafts;

    Recorder(Change change, Observer observer) {
        this.change = change;
        this.observer = observer;
    }

    Change change() {
        return change;
    }

    /** Gives each outcome from now on to a listener, as well as to the observer. */
    void alsoTell(Consumer<Outcome> another) {
        listener = listener.andThen(another);
    }

    /** Publishes or holds a record. */
    RecordState record(RecordState state, Checked checked, boolean edited) {
        long row = checked.candidate().submission().rows().getFirst().number();
        List<Finding> findings = checked.report().findings();
        assumedMinguo += checked.assumedMinguo() ? 1 : 0;
        if (!checked.report().holds() && !isEmbargoed(checked)) {
            warnings += checked.report().warns() ? 1 : 0;
            report(new Outcome(state.key(), row, state.isPublished() ? Result.UPDATED : Result.ADDED, findings));
            return change.publish(state, checked.draft(), edited);
        }
        StaffStatus status = StaffStatus.ofUnpublished(checked.report());
        LocalDate day =
                status == StaffStatus.WAITING ? checked.report().openingDay().orElseThrow() : null;
        waiting += status == StaffStatus.WAITING ? 1 : 0;
        drafts += status == StaffStatus.DRAFT ? 1 : 0;
        report(new Outcome(state.key(), row, Result.HELD, findings, day));
        if (state.status() == Status.HELD
                && checked.draft().isSameAs(state)
                && change.version(state.latest()).staffStatus() == status) {
            return state;
        }
        return change.hold(
                closesWhatWasOpen(state, checked) ? withdraw(state, edited) : state, checked.draft(), edited);
    }

    /** Whether its day is yet to come. */
    boolean isEmbargoed(Checked checked) {
        return change.now().isBefore(checked.opensAt());
    }

    /** Why a record cannot have its OAI identifier. Where every identifier holds its collection's name, none can clash. */
    Optional<Finding> oaiClash(Collection collection, Candidate candidate) {
        if (collection.archive().collections().values().stream()
                        .allMatch(each -> each.oaiId().equals(CollectionSettings.DEFAULT_OAI_ID))
                && collection.settings().oaiId().equals(CollectionSettings.DEFAULT_OAI_ID)) {
            return Optional.empty();
        }
        var rows = List.of(candidate.submission().rows().getFirst().number());
        return change.otherHolderOf(collection.oaiId(candidate.id()), collection.key(candidate.id()))
                .map(holder -> Problem.OAI_ID_TAKEN.in(collection.profile().idColumn(), rows, candidate.id(), holder));
    }

    RecordState withdraw(RecordState state, boolean edited) {
        if (!Ids.isStandIn(state.key().id())) {
            report(new Outcome(state.key(), 0, Result.WITHDRAWN, List.of()));
        }
        return change.withdraw(state, edited);
    }

    void unchanged(RecordState state, long row) {
        warnings += state.warned() ? 1 : 0;
        report(new Outcome(state.key(), row, Result.UNCHANGED, List.of()));
    }

    void keep(RecordState state, long row) {
        report(new Outcome(state.key(), row, Result.KEPT, List.of()));
    }

    Summary commit() {
        return summary(change.commit(dryRun().tally()));
    }

    /** What committing would report. */
    Summary dryRun() {
        return summary(OptionalLong.empty());
    }

    /** A held version leaves the last good one published, but not if that shows what the new one closes. */
    private boolean closesWhatWasOpen(RecordState state, Checked checked) {
        return state.isPublished()
                && (isEmbargoed(checked)
                        || change.version(state.published()).report().openColumns().stream()
                                .anyMatch(checked.closedColumns()::contains));
    }

    private void report(Outcome outcome) {
        counts.merge(outcome.result(), 1L, Long::sum);
        listener.accept(outcome);
        observer.outcome(outcome);
    }

    private long count(Result result) {
        return counts.getOrDefault(result, 0L);
    }

    private Summary summary(OptionalLong number) {
        return new Summary(
                number,
                count(Result.ADDED),
                count(Result.UPDATED),
                count(Result.UNCHANGED),
                count(Result.WITHDRAWN),
                count(Result.HELD) - waiting - drafts,
                warnings,
                count(Result.KEPT),
                assumedMinguo,
                waiting,
                drafts);
    }
}
