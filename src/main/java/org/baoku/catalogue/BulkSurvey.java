package org.baoku.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.baoku.ingest.BulkEdit.Step;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Outcome;
import org.baoku.ledger.StaffStatus;
import org.baoku.ledger.Version;
import org.baoku.model.Bilingual;
import org.baoku.model.Finding;
import org.baoku.model.RecordKey;
import org.baoku.model.Texts;

/** Follows the dry run of a change to many records, and makes its preview. */
final class BulkSurvey implements Observer {
    private static final int SHOWN = 5;

    private final Observer progress;
    private final List<Long> versions = new ArrayList<>();
    private final Map<Bilingual, Long> passedOver = new LinkedHashMap<>();
    private final List<BulkPreview.Example> examples = new ArrayList<>();
    private final List<BulkPreview.Reason> reasons = new ArrayList<>();

    /** Where each record stood that has been rewritten, and is still being checked. */
    private final Map<RecordKey, StaffStatus> underWay = new HashMap<>();

    /** A held version that closes a field withdraws the published one straight after. */
    private Optional<RecordKey> lastHeld = Optional.empty();

    private long same;
    private long held;
    private long published;
    private long closed;

    BulkSurvey(Observer progress) {
        this.progress = progress;
    }

    void planned(Version version, Step step, Supplier<BulkPreview.Example> example) {
        if (step instanceof Step.Leave) {
            same++;
            return;
        }
        versions.add(version.number());
        if (step instanceof Step.Rewrite) {
            underWay.put(version.key(), version.staffStatus());
        }
        if (examples.size() < SHOWN) {
            examples.add(example.get());
        }
    }

    void passedOver(Bilingual reason) {
        passedOver.merge(reason, 1L, Long::sum);
    }

    @Override
    public void waiting() {
        progress.waiting();
    }

    @Override
    public void expect(long records) {
        progress.expect(records);
    }

    @Override
    public void outcome(Outcome outcome) {
        progress.outcome(outcome);
        switch (outcome.result()) {
            case KEPT -> passedOver(Texts.both("bulk.changedMeanwhile"));
            case HELD -> held(outcome);
            case ADDED, UPDATED -> published += underWay.remove(outcome.key()) == StaffStatus.PUBLISHED ? 0 : 1;
            case WITHDRAWN -> closed += lastHeld.equals(Optional.of(outcome.key())) ? 1 : 0;
            case UNCHANGED -> underWay.remove(outcome.key());
        }
    }

    private void held(Outcome outcome) {
        lastHeld = Optional.of(outcome.key());
        if (underWay.remove(outcome.key()) == StaffStatus.HELD || !outcome.needsMending()) {
            return;
        }
        held++;
        outcome.findings().stream()
                .filter(Finding::holds)
                .limit(reasons.size() < SHOWN ? 1 : 0)
                .forEach(finding -> reasons.add(new BulkPreview.Reason(outcome.key(), finding)));
    }

    BulkPreview preview() {
        return new BulkPreview(versions, same, passedOver, examples, held, reasons, published, closed);
    }
}
