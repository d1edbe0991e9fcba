package org.baoku.ingest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.baoku.archive.Collection;
import org.baoku.ingest.Checker.Checked;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.Status;
import org.baoku.profile.Profiles;

/**
 * Takes one collection's records through lift, validate and ledger. Batches are checked on every core, and recorded in
 * the order that they came. Only a few are under way at once, so memory does not grow with their number.
 */
final class Pipeline implements AutoCloseable {
    private static final int BATCH = 100;
    private static final int THREADS = Math.min(Runtime.getRuntime().availableProcessors(), 8);

    private record Job(RecordState state, Candidate candidate, boolean edited) {}

    private record Batch(List<Job> jobs, CompletableFuture<List<Checked>> results) {}

    private final Collection collection;
    private final Profiles profiles;
    private final Recorder recorder;
    private final String recipe;
    private final ExecutorService workers = Executors.newFixedThreadPool(THREADS);
    private final Deque<Batch> underWay = new ArrayDeque<>();
    private List<Job> next = new ArrayList<>();

    Pipeline(Collection collection, Profiles profiles, Recorder recorder) {
        this.collection = collection;
        this.profiles = profiles;
        this.recorder = recorder;
        this.recipe = collection.recipe();
    }

    /** Sends a record on its way. No record may be sent twice before {@link #finish}. */
    void submit(RecordState state, Candidate candidate, boolean edited) {
        if (isUnchanged(state, candidate)) {
            recorder.unchanged(state, candidate.submission().rows().getFirst().number());
            return;
        }
        next.add(new Job(state, candidate, edited));
        if (next.size() == BATCH) {
            dispatch();
        }
        if (underWay.size() > 2 * THREADS) {
            recordOldest();
        }
    }

    /** Takes one record all the way, and gives its new state. */
    RecordState submitNow(RecordState state, Candidate candidate, boolean edited) {
        if (isUnchanged(state, candidate)) {
            recorder.unchanged(state, candidate.submission().rows().getFirst().number());
            return state;
        }
        return record(
                new Job(state, candidate, edited),
                Checkers.with(collection, profiles, checker -> checker.check(candidate)));
    }

    /** Records all that is still under way. */
    void finish() {
        dispatch();
        while (!underWay.isEmpty()) {
            recordOldest();
        }
    }

    /** A held record is checked again even so, for its findings to name the rows as they are now numbered. */
    private boolean isUnchanged(RecordState state, Candidate candidate) {
        return state.status() == Status.PUBLISHED
                && state.recipe().equals(recipe)
                && state.digest().equals(candidate.submission().digest());
    }

    private void dispatch() {
        List<Job> jobs = next;
        next = new ArrayList<>();
        if (!jobs.isEmpty()) {
            underWay.add(new Batch(jobs, CompletableFuture.supplyAsync(() -> check(jobs), workers)));
        }
    }

    private List<Checked> check(List<Job> jobs) {
        return Checkers.with(
                collection,
                profiles,
                checker ->
                        jobs.stream().map(job -> checker.check(job.candidate)).toList());
    }

    private void recordOldest() {
        Batch batch = underWay.remove();
        List<Checked> results;
        try {
            results = batch.results.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        for (int i = 0; i < results.size(); i++) {
            record(batch.jobs.get(i), results.get(i));
        }
    }

    private RecordState record(Job job, Checked checked) {
        Checked result = recorder.oaiClash(collection, job.candidate)
                .map(clash -> Checkers.with(collection, profiles, checker -> checker.check(job.candidate.with(clash))))
                .orElse(checked);
        return recorder.record(job.state, result, job.edited);
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
