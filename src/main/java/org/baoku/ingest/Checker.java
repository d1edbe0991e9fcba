package org.baoku.ingest;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.edm.EdmCheck;
import org.baoku.ledger.Draft;
import org.baoku.ledger.Offer;
import org.baoku.ledger.Report;
import org.baoku.lift.LiftedRecord;
import org.baoku.lift.Lifter;
import org.baoku.model.Finding;
import org.baoku.profile.Profiles;
import org.baoku.validate.Validator;

/** Lifts and validates the records of one collection, and writes nothing. It serves one thread. */
final class Checker {
    /**
     * A candidate, ready to be published or held.
     *
     * @param opensAt nothing of its record may be public before this
     */
    record Checked(
            Candidate candidate,
            Draft draft,
            Report report,
            Set<String> closedColumns,
            boolean assumedMinguo,
            Instant opensAt) {}

    private final Collection collection;
    private final Lifter lifter;
    private final Validator validator;
    private final String recipe;
    private final String presentation;
    private final Offer offer;
    private final EdmCheck edm;

    Checker(Collection collection, Profiles profiles) {
        this.collection = collection;
        this.lifter = new Lifter(collection);
        this.validator = new Validator(collection, profiles);
        this.recipe = collection.recipe();
        this.presentation = collection.presentation();
        this.offer = collection.offer();
        this.edm = new EdmCheck(collection, profiles);
    }

    Checked check(Candidate candidate) {
        String id = candidate.id();
        LiftedRecord lifted = lifter.lift(id, candidate.submission(), candidate.unusableFiles());
        List<Finding> findings = Stream.of(
                        candidate.findings(), Ids.check(collection, candidate), validator.check(lifted))
                .flatMap(List::stream)
                .toList();
        Set<String> closed = lifted.fields().closed();
        LocalDate openFrom = lifted.openFrom();
        var report = new Report(
                findings,
                lifted.fields().filled().stream()
                        .filter(column -> !closed.contains(column))
                        .toList(),
                openFrom == null ? null : openFrom.toString());
        var context = new Draft.Context(recipe, presentation, collection.oaiId(id), offer, edm.of(id));
        var draft = new Draft(collection.key(id), context, candidate.submission(), lifted.open(), report);
        Instant opensAt = openFrom == null
                ? Instant.MIN
                : openFrom.atStartOfDay(collection.archive().timeZone()).toInstant();
        return new Checked(candidate, draft, report, closed, lifted.assumedMinguo(), opensAt);
    }
}
