package org.baoku.suggest;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.collections4.sequence.CommandVisitor;
import org.apache.commons.collections4.sequence.SequencesComparator;
import org.baoku.model.Internal;

/** Some lines that a suggestion would change, with what they have in common at their two ends set apart. */
@Internal
public record Passage(String start, String present, String proposed, String end) {
    /** A text up to this long is shown whole. */
    private static final int SHORT = 300;

    static List<Passage> between(String present, String proposed) {
        if (present.length() <= SHORT || present.equals(proposed)) {
            return List.of(of(present, proposed));
        }
        var changed = new ChangedLines();
        new SequencesComparator<>(present.lines().toList(), proposed.lines().toList())
                .getScript()
                .visit(changed);
        changed.endPassage();
        return changed.passages;
    }

    private static Passage of(String present, String proposed) {
        int[] old = present.codePoints().toArray();
        int[] now = proposed.codePoints().toArray();
        int shorter = Math.min(old.length, now.length);
        int start = 0;
        int end = 0;
        while (start < shorter && old[start] == now[start]) {
            start++;
        }
        while (start + end < shorter && old[old.length - 1 - end] == now[now.length - 1 - end]) {
            end++;
        }
        return new Passage(
                new String(old, 0, start),
                new String(old, start, old.length - start - end),
                new String(now, start, now.length - start - end),
                new String(old, old.length - end, end));
    }

    private static final class ChangedLines implements CommandVisitor<String> {
        private final List<Passage> passages = new ArrayList<>();
        private final List<String> gone = new ArrayList<>();
        private final List<String> come = new ArrayList<>();

        @Override
        public void visitKeepCommand(String line) {
            endPassage();
        }

        @Override
        public void visitDeleteCommand(String line) {
            gone.add(line);
        }

        @Override
        public void visitInsertCommand(String line) {
            come.add(line);
        }

        void endPassage() {
            if (!gone.isEmpty() || !come.isEmpty()) {
                passages.add(of(String.join("\n", gone), String.join("\n", come)));
            }
            gone.clear();
            come.clear();
        }
    }
}
