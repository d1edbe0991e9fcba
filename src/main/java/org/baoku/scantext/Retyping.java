package org.baoku.scantext;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.collections4.sequence.CommandVisitor;
import org.apache.commons.collections4.sequence.SequencesComparator;
import org.baoku.model.Internal;
import org.baoku.model.PageText.Line;

/** Gives the lines of a corrected text the boxes of the lines that they were made from. */
@Internal
public final class Retyping {
    /** Lines that differ, between two that do not. The typed ones are known by their indexes. */
    private record Gap(List<Line> old, List<Integer> typed) {}

    private final List<Line> old;
    private final List<Line> lines;
    private final List<Gap> gaps = new ArrayList<>();

    private Retyping(List<Line> old, List<Line> typed) {
        this.old = old;
        this.lines = new ArrayList<>(typed);
    }

    /** The lines of a typed text, without boxes. Blank ones are dropped. */
    public static List<Line> linesOf(String typed) {
        return Arrays.stream(typed.split("\\R"))
                .map(line -> new Line(line, null))
                .filter(line -> !line.text().isEmpty())
                .toList();
    }

    /** A line keeps its box if it is unchanged, moved, corrected, split in two or joined to the next. */
    public static List<Line> placed(List<Line> typed, List<Line> old) {
        var retyping = new Retyping(old, typed);
        retyping.keepUnchanged();
        retyping.followMoved();
        retyping.gaps.forEach(retyping::pair);
        return List.copyOf(retyping.lines);
    }

    private void keepUnchanged() {
        startGap();
        new SequencesComparator<>(texts(old), texts(lines)).getScript().visit(new CommandVisitor<>() {
            private int from;
            private int to;

            @Override
            public void visitKeepCommand(String text) {
                lines.set(to++, old.get(from++));
                startGap();
            }

            @Override
            public void visitDeleteCommand(String text) {
                gaps.getLast().old.add(old.get(from++));
            }

            @Override
            public void visitInsertCommand(String text) {
                gaps.getLast().typed.add(to++);
            }
        });
    }

    private void startGap() {
        gaps.add(new Gap(new ArrayList<>(), new ArrayList<>()));
    }

    private void followMoved() {
        Map<String, Deque<Gap>> homes = new HashMap<>();
        gaps.forEach(gap -> gap.old.forEach(line ->
                homes.computeIfAbsent(line.text(), text -> new ArrayDeque<>()).add(gap)));
        for (Gap gap : gaps) {
            gap.typed.removeIf(index -> {
                String text = lines.get(index).text();
                Gap home = homes.getOrDefault(text, new ArrayDeque<>()).poll();
                if (home != null) {
                    lines.set(index, home.old.remove(texts(home.old).indexOf(text)));
                }
                return home != null;
            });
        }
    }

    private void pair(Gap gap) {
        List<Line> placed = LinePairing.placed(
                gap.typed.stream().map(index -> lines.get(index).text()).toList(), gap.old);
        for (int i = 0; i < placed.size(); i++) {
            lines.set(gap.typed.get(i), placed.get(i));
        }
    }

    private static List<String> texts(List<Line> lines) {
        return lines.stream().map(Line::text).toList();
    }
}
