package org.baoku.source.newspaper;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.model.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a scan's path says of it.
 *
 * @param words those after the date that are not the paper's name, such as a section's
 */
record NamedScan(
        Entry file,
        Issue.Key issue,
        Map<String, String> facts,
        @Nullable PageMark page,
        String words) {
    /**
     * Empty if the path names no day.
     *
     * @param outer the name of the source's own folder, after those above it that count
     */
    static Optional<NamedScan> of(List<String> outer, Entry file) {
        List<String> steps = Stream.concat(outer.stream(), file.steps().stream())
                .map(step -> Text.clean(Normalizer.normalize(step, Normalizer.Form.NFKC)))
                .toList();
        return DatedPath.of(steps, file.extension().equals("pdf")).map(path -> of(file, path));
    }

    private static NamedScan of(Entry file, DatedPath path) {
        var marks = new IssueMarks();
        var above = new ArrayList<String>();
        path.before().forEach(step -> above.add(marks.takeAbove(step)));
        var below = new ArrayList<String>();
        path.after().forEach(step -> below.add(marks.takeBelow(step)));
        if (below.size() > 1 && below.getFirst().matches("0\\d")) {
            // NDNP calls an issue's folder after its day and its edition, as 1916082601.
            marks.edition(Issue.edition(Integer.parseInt(below.set(0, ""))));
        }
        PageMark page = takePage(above, below);
        var words = new ArrayList<>(below.stream().map(NameWords::in).toList());
        String paper = takePaper(above.stream().map(NameWords::in).toList(), words, marks);
        return new NamedScan(
                file,
                new Issue.Key(paper, path.day(), marks.edition()),
                marks.facts(),
                page,
                words.stream().filter(each -> !each.isEmpty()).collect(Collectors.joining(" ")));
    }

    /** The innermost that is worded, or else the innermost. It leaves the rest of that step in its place. */
    private static @Nullable PageMark takePage(List<String> above, List<String> below) {
        PageMark.Found best = null;
        int step = 0;
        for (int i = below.size() - 1; i >= 0; i--) {
            var found = PageMark.in(below.get(i)).orElse(null);
            if (found != null && (best == null || (isWorded(found) && !isWorded(best)))) {
                best = found;
                step = i;
            }
        }
        if (best == null) {
            return PageMark.in(above.getLast())
                    .filter(NamedScan::isWorded)
                    .map(found -> {
                        above.set(above.size() - 1, found.before() + " " + found.after());
                        return found.mark();
                    })
                    .orElse(null);
        }
        below.set(step, best.before() + " " + best.after());
        PageMark mark = best.mark();
        String folder = step == 0 ? "" : below.get(step - 1).strip();
        if (mark.section().isEmpty() && folder.matches("[A-Z][疊落]?")) {
            below.set(step - 1, "");
            return mark.inSection(folder.substring(0, 1));
        }
        return mark;
    }

    private static boolean isWorded(PageMark.Found found) {
        return found.mark().kind() == PageMark.Kind.WORDED;
    }

    /** The nearest name above the date that sounds like a paper's; or one below it; or any words above it. */
    private static String takePaper(List<String> above, List<String> below, IssueMarks marks) {
        for (String words : above.reversed()) {
            if (words.matches("[早午晚]報")
                    && above.stream().anyMatch(it -> it.length() > 2 && NameWords.nameOfPaper(it))) {
                marks.edition(words);
            } else if (!NameWords.paperIn(words).isEmpty()) {
                String paper = NameWords.paperIn(words);
                below.replaceAll(each -> each.replace(paper, "").strip());
                return paper;
            }
        }
        for (int i = 0; i < below.size(); i++) {
            String paper = NameWords.paperIn(below.get(i));
            if (!paper.isEmpty() && !paper.endsWith("新聞")) {
                below.set(i, below.get(i).replace(paper, "").strip());
                return paper;
            }
        }
        String paper = above.reversed().stream()
                .filter(words -> !words.isEmpty())
                .findFirst()
                .orElse("");
        below.replaceAll(each -> each.equals(paper) ? "" : each);
        return paper;
    }

    /** Whether its name says no more than which issue it is. */
    boolean isWholeIssue() {
        return page == null && words.isEmpty();
    }
}
