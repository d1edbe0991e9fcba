package org.baoku.imports;

import java.util.List;
import java.util.Locale;
import org.baoku.ingest.Outcome;
import org.baoku.ledger.Report;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;

/** The parts of a run's report, those that most need a look first. Each record is in one. */
public enum Section {
    HELD,
    KEPT,
    WARNED,

    /** Held until the day on which it opens. */
    @Internal
    WAITING,

    @Internal
    DRAFT,
    WITHDRAWN,
    UPDATED,
    ADDED,
    UNCHANGED;

    public Bilingual label() {
        return Texts.both("import.section." + name().toLowerCase(Locale.ROOT));
    }

    public static Section of(Outcome outcome) {
        boolean warned = new Report(outcome.findings(), List.of()).warns();
        return switch (outcome.result()) {
            case HELD -> outcome.needsMending() ? HELD : outcome.isDraft() ? DRAFT : WAITING;
            case KEPT -> KEPT;
            case WITHDRAWN -> WITHDRAWN;
            case UNCHANGED -> UNCHANGED;
            case ADDED -> warned ? WARNED : ADDED;
            case UPDATED -> warned ? WARNED : UPDATED;
        };
    }
}
