package org.baoku.source.newspaper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Warns of the gaps and the doubles in the page numbers of issues. */
final class PageNumbering {
    private PageNumbering() {}

    /** @param issues the pages of each, in order */
    static void check(List<List<NamedScan>> issues, FolderReport report) {
        boolean runsThrough = runsThrough(issues);
        for (List<NamedScan> pages : issues) {
            String id = pages.getFirst().issue().id();
            List<String> gaps =
                    gaps(marks(pages), !runsThrough && !pages.getFirst().isWholeIssue());
            if (!gaps.isEmpty()) {
                report.add("newspaper.gaps", id + " (" + String.join(", ", gaps) + ")");
            }
            doubles(pages).forEach(files -> report.add("newspaper.doubles", files));
        }
    }

    /** Whether most issues go on counting where the one before stopped, as the frames of a reel do. */
    private static boolean runsThrough(List<List<NamedScan>> issues) {
        long goingOn = IntStream.range(1, issues.size())
                .filter(i -> {
                    List<PageMark> before = marks(issues.get(i - 1));
                    List<PageMark> after = marks(issues.get(i));
                    return before.size() > 1
                            && !after.isEmpty()
                            && after.getFirst().number() > before.getLast().other();
                })
                .count();
        return goingOn * 2 > issues.size() - 1;
    }

    private static List<String> gaps(List<PageMark> marks, boolean startsAtOne) {
        var gaps = new ArrayList<String>();
        var sections = marks.stream()
                .filter(mark -> mark.kind() != PageMark.Kind.COUNTER)
                .collect(Collectors.groupingBy(PageMark::section, LinkedHashMap::new, Collectors.toList()));
        for (List<PageMark> section : sections.values()) {
            var numbers = new TreeSet<Integer>();
            section.forEach(mark -> mark.numbers().forEach(numbers::add));
            PageMark any = section.getFirst();
            int expected = startsAtOne ? 1 : numbers.first();
            for (int number : numbers) {
                if (number > expected) {
                    gaps.add(any.label(expected) + (number - 1 > expected ? "–" + (number - 1) : ""));
                }
                expected = number + 1;
            }
        }
        return gaps;
    }

    private static List<String> doubles(List<NamedScan> pages) {
        var files = new LinkedHashMap<String, List<String>>();
        for (NamedScan scan : pages) {
            String label = scan.page() == null ? "" : scan.page().label();
            if (scan.isWholeIssue() || !label.isEmpty()) {
                files.computeIfAbsent(label, fresh -> new ArrayList<>())
                        .add(scan.file().name());
            }
        }
        return files.values().stream()
                .filter(names -> names.size() > 1)
                .map(names -> String.join(" = ", names))
                .toList();
    }

    private static List<PageMark> marks(List<NamedScan> pages) {
        return pages.stream().map(NamedScan::page).filter(Objects::nonNull).toList();
    }
}
