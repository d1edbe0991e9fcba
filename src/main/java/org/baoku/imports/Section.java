package org.baoku.imports;

import org.baoku.ingest.Outcome;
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
        return switch (outcome.result()) {
            case HELD -> HELD;
            case KEPT -> KEPT;
            case WITHDRAWN -> WITHDRAWN;
            case UNCHANGED -> UNCHANGED;
            case ADDED -> outcome.findings().isEmpty() ? ADDED : WARNED;
            case UPDATED -> outcome.findings().isEmpty() ? UPDATED : WARNED;
        };
    }
}
