package org.baoku.profile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Text;

/** A code list as an archivist types it: a value to a line, and after a bar or a tab its English name if it has one. */
@Internal
public record CodeListEntries(List<Bilingual> labels, boolean allowsOther) {
    private static final int MOST = 2000;

    public static CodeListEntries of(CodeList list) {
        return new CodeListEntries(
                list.codes().stream().map(CodeList.Code::label).toList(), list.allowsOther());
    }

    /** Refuses an empty list, a line without a value, and a value that comes twice. */
    public static CodeListEntries read(String typed, boolean allowsOther) {
        var labels = new ArrayList<Bilingual>();
        var seen = new HashSet<String>();
        List<String> lines = typed.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String[] halves = lines.get(i).split("[|｜\t]", 2);
            String value = Text.clean(halves[0]);
            String english = halves.length < 2 ? "" : Text.clean(halves[1]);
            if (value.isEmpty() && english.isEmpty()) {
                continue;
            }
            if (value.isEmpty() || (value + english).contains("\n")) {
                throw Refusal.of("settings.codeLine", i + 1);
            }
            if (!seen.add(value.replace('臺', '台'))) {
                throw Refusal.of("settings.codeTwice", i + 1, value);
            }
            labels.add(new Bilingual(english.isEmpty() ? value : english, value));
        }
        if (labels.isEmpty() || labels.size() > MOST) {
            throw Refusal.of("settings.codeCount", MOST);
        }
        return new CodeListEntries(List.copyOf(labels), allowsOther);
    }

    public String text() {
        return labels.stream()
                .map(label -> label.en().equals(label.zh()) ? label.zh() : label.zh() + " | " + label.en())
                .collect(Collectors.joining("\n"));
    }

    boolean has(String value) {
        return labels.stream().anyMatch(label -> label.zh().equals(value));
    }
}
