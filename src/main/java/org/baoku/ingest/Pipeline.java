package org.baoku.ingest;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.jena.graph.Triple;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.files.FileStore;
import org.baoku.ingest.Checker.Checked;
import org.baoku.ledger.Change;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.Status;
import org.baoku.ledger.Version;
import org.baoku.model.Finding;
import org.baoku.model.StoredFile;
import org.baoku.profile.Profiles;
import org.baoku.rdf.RecordGraph;

/**
 * Takes one collection's records through lift, validate and ledger. Batches are checked on every core, and recorded in
 * the order that they came. Only a few are under way at once, so memory does not grow with their number.
 */
final class Pipeline implements AutoCloseable {
    private static final int BATCH = 100;
    private static final long BATCH_TEXT_BYTES = 2 << 20;
    private static final int THREADS = Math.min(Runtime.getRuntime().availableProcessors(), 8);

    private record Job(RecordState state, Candidate candidate, boolean edited) {}

    private record Batch(List<Job> jobs, CompletableFuture<List<Checked>> results) {}

    private final Collection collection;
    private final Profiles profiles;
    private final Recorder recorder;
    private final FileStore files;
    private final String recipe;
    private final ExecutorService workers = Executors.newFixedThreadPool(THREADS);
    private final Deque<Batch> underWay = new ArrayDeque<>();
    private List<Job> next = new ArrayList<>();
    private long nextTextBytes;

    Pipeline(Collection collection, Archive archive, Recorder recorder) {
        this(collection, archive.profiles(), archive.files(), recorder);
    }

    /** The profiles need not be saved yet. The files of stored versions get another look on the way. */
    Pipeline(Collection collection, Profiles profiles, FileStore files, Recorder recorder) {
        this.files = files;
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
        nextTextBytes += candidate.submission().textBytes();
        if (next.size() == BATCH || nextTextBytes > BATCH_TEXT_BYTES) {
            dispatch();
        }
        if (underWay.size() > 2 * THREADS) {
            recordOldest();
        }
    }

    /** Sends a stored version on its way again. */
    void submit(RecordState state, Version version) {
        submit(state, Attachments.again(version, files), version.edited());
    }

    /** Takes one record all the way, and gives its new state. */
    RecordState submitNow(RecordState state, Candidate candidate, boolean edited) {
        if (isUnchanged(state, candidate)) {
            recorder.unchanged(state, candidate.submission().rows().getFirst().number());
            return state;
        }
        return record(new Job(state, candidate, edited), check(candidate));
    }

    /** Brings back a version, or none if the number is 0; and if that was held, first whatever was published then. */
    void restore(RecordState state, long number) {
        restore(state, number, UnaryOperator.identity());
    }

    /** The same, with each of its files passed through a function. */
    void restore(RecordState state, long number, UnaryOperator<StoredFile> amend) {
        Version wanted = number == 0 ? null : recorder.change().version(number);
        if (wanted == null || wanted.status() == Status.WITHDRAWN) {
            if (state.isLive()) {
                recorder.withdraw(state, wanted != null && wanted.edited());
            }
            return;
        }
        RecordState now = state;
        if (wanted.status() == Status.HELD && wanted.published() != 0) {
            Version published = recorder.change().version(wanted.published());
            now = submitNow(state, Attachments.again(published, files).withFiles(amend), published.edited());
        } else if (wanted.status() == Status.HELD && state.isPublished() && !isDue(wanted)) {
            now = recorder.withdraw(state, false);
        }
        submit(now, Attachments.again(wanted, files).withFiles(amend), wanted.edited());
    }

    private boolean isDue(Version version) {
        var today = LocalDate.ofInstant(
                recorder.change().now(), collection.archive().timeZone());
        return version.waitsUntil().filter(day -> !day.isAfter(today)).isPresent();
    }

    /** Records all that is still under way. */
    void finish() {
        dispatch();
        while (!underWay.isEmpty()) {
            recordOldest();
        }
    }

    /**
     * Whether the same rows again would change nothing. A held record is checked again even so, for its findings to name
     * the rows as they are now numbered.
     */
    boolean isCurrent(RecordState state) {
        return state.status() == Status.PUBLISHED && state.recipe().equals(recipe);
    }

    private boolean isUnchanged(RecordState state, Candidate candidate) {
        return isCurrent(state) && state.digest().equals(candidate.submission().digest());
    }

    private void dispatch() {
        List<Job> jobs = next;
        next = new ArrayList<>();
        nextTextBytes = 0;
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

    private Checked check(Candidate candidate) {
        return Checkers.with(collection, profiles, checker -> checker.check(candidate));
    }

    private RecordState record(Job job, Checked checked) {
        Checked result = recorder.oaiClash(collection, job.candidate)
                .map(clash -> check(job.candidate.with(clash)))
                .orElse(checked);
        boolean leavesOldOnePublished = result.report().holds() && job.state.isPublished();
        RecordState state =
                leavesOldOnePublished && !job.state.recipe().equals(recipe) ? liftPublished(job.state) : job.state;
        return recorder.record(state, result, job.edited);
    }

    /**
     * Brings the version that stays published, while a newer one is held, to the present settings. So a record's recipe
     * always holds for both. If that version fails now too, it stays as it was only if it shows nothing that these
     * settings would not, the failing fields aside.
     */
    private RecordState liftPublished(RecordState state) {
        Change change = recorder.change();
        Version published = change.version(state.published());
        Candidate candidate = Attachments.again(published, files);
        if (recorder.oaiClash(collection, candidate).isPresent()) {
            return recorder.withdraw(state, published.edited());
        }
        Checked relifted = check(candidate);
        if (!relifted.report().holds()) {
            return recorder.record(state, relifted, published.edited());
        }
        RecordGraph shown = change.graph(published.number());
        return !recorder.isEmbargoed(relifted) && differsOnlyWhereItFails(shown, relifted)
                ? change.publish(state, relifted.draft().carrying(published, shown), published.edited())
                : recorder.withdraw(state, published.edited());
    }

    private boolean differsOnlyWhereItFails(RecordGraph shown, Checked relifted) {
        Set<String> failing = relifted.report().findings().stream()
                .filter(Finding::holds)
                .map(finding -> finding.place().field())
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Set<Triple> allowed = Set.copyOf(relifted.draft().graph().triples());
        return shown.triples().stream()
                .allMatch(triple -> allowed.contains(triple)
                        || failing.contains(triple.getPredicate().getURI()));
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
