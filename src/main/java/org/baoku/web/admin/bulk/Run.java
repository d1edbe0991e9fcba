package org.baoku.web.admin.bulk;

import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.baoku.catalogue.BulkChange;
import org.baoku.catalogue.BulkPreview;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Outcome;
import org.baoku.ingest.Summary;
import org.baoku.ledger.PastChange;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;

/** A preview, a change or an undo that goes on in the background, whether or not its page is open. */
@Internal
public final class Run implements Observer {
    /** How a run stands. */
    public sealed interface State {}

    public record Queued() implements State {}

    /** The total is 0 until it is known. */
    public record Working(long done, long total) implements State {}

    public record Previewed(BulkChange change, BulkPreview preview) implements State {}

    public record Made(Summary summary) implements State {}

    record Undone(PastChange change, Summary summary) implements State {}

    /** It was stopped or it failed, and nothing has changed. */
    public record Ended(Bilingual reason) implements State {}

    private final String id = UUID.randomUUID().toString();
    private final String author;
    private final Bilingual title;
    private final String back;
    private State state = new Working(0, 0);
    private boolean previewing;
    private boolean stopped;
    private boolean seen;

    Run(String author, Bilingual title, String back, boolean previewing) {
        this.author = author;
        this.title = title;
        this.back = back;
        this.previewing = previewing;
    }

    public String id() {
        return id;
    }

    String author() {
        return author;
    }

    public Bilingual title() {
        return title;
    }

    /** The link to the page that it was started from. */
    public String back() {
        return back;
    }

    public synchronized boolean isPreviewing() {
        return previewing;
    }

    public synchronized boolean isUnderWay() {
        return state instanceof Queued || state instanceof Working;
    }

    /** Its state, to be shown. */
    synchronized State look() {
        seen = !isUnderWay();
        return state;
    }

    /** Whether its author has seen how it ended. */
    synchronized boolean isSeen() {
        return seen;
    }

    /** Goes on from its preview, which it gives to the first to ask. */
    synchronized Optional<Previewed> confirm() {
        if (!(state instanceof Previewed previewed)) {
            return Optional.empty();
        }
        state = new Working(0, 0);
        previewing = false;
        stopped = false;
        seen = false;
        return Optional.of(previewed);
    }

    /** It rolls back at its next record, if it has one. */
    synchronized void stop() {
        stopped = true;
        if (state instanceof Queued) {
            end(new Ended(Texts.both("bulk.stopped")));
        }
    }

    synchronized void end(State last) {
        state = last;
        notifyAll();
    }

    synchronized void awaitEnd(Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (isUnderWay() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }

    @Override
    public synchronized void waiting() {
        advance(new Queued());
    }

    @Override
    public synchronized void expect(long records) {
        advance(new Working(0, records));
    }

    @Override
    public synchronized void outcome(Outcome outcome) {
        advance(state instanceof Working(var done, var total) ? new Working(Math.min(done + 1, total), total) : state);
    }

    private void advance(State next) {
        if (stopped) {
            throw Refusal.of("bulk.stopped");
        }
        state = next;
    }
}
