package org.baoku.imports;

import java.util.List;
import org.baoku.ingest.Outcome;
import org.baoku.ledger.Report;
import org.baoku.model.Bilingual;

/** The parts of a run's report, those that most need a look first. Each record is in one. */
public enum Section {
    HELD("Held", "暫留"),
    KEPT("Edited here", "曾在此編輯"),
    WARNED("With warnings", "有警告"),
    WITHDRAWN("Withdrawn", "撤下"),
    UPDATED("Updated", "更新"),
    ADDED("Added", "新增"),
    UNCHANGED("Unchanged", "未變動");

    private final String english;
    private final String chinese;

    Section(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    public Bilingual label() {
        return new Bilingual(english, chinese);
    }

    public static Section of(Outcome outcome) {
        boolean warned = new Report(outcome.findings(), List.of()).warns();
        return switch (outcome.result()) {
            case HELD -> HELD;
            case KEPT -> KEPT;
            case WITHDRAWN -> WITHDRAWN;
            case UNCHANGED -> UNCHANGED;
            case ADDED -> warned ? WARNED : ADDED;
            case UPDATED -> warned ? WARNED : UPDATED;
        };
    }
}
