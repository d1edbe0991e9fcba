package org.baoku.source.newspaper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.baoku.model.NaturalOrder;

/** Gathers scans into issues by their names, and puts each issue's pages in order. */
final class NamedIssues {
    private static final Comparator<PageMark> PAGE_ORDER = Comparator.comparing(PageMark::section, NaturalOrder.TEXT)
            .thenComparingInt(PageMark::number)
            .thenComparing(PageMark::part, Comparator.comparing(NamedIssues::inReadingOrder, NaturalOrder.TEXT));

    /** A file that is named for the issue alone comes first, and one with words but no number last. */
    private static final Comparator<NamedScan> ORDER = Comparator.comparing((NamedScan scan) -> !scan.isWholeIssue())
            .thenComparing(NamedScan::page, Comparator.nullsLast(PAGE_ORDER))
            .thenComparing(scan -> scan.file().withoutExtension(), NaturalOrder.TEXT);

    private final FolderReport report;

    NamedIssues(FolderReport report) {
        this.report = report;
    }

    /** @param fallback the paper's name where a path gives none */
    List<Issue> of(List<NamedScan> scans, String fallback) {
        var byId = new LinkedHashMap<String, List<NamedScan>>();
        scans.forEach(
                scan -> byId.computeIfAbsent(scan.issue().id().toLowerCase(Locale.ROOT), fresh -> new ArrayList<>())
                        .add(scan));
        List<List<NamedScan>> issues = byId.values().stream()
                .map(files -> inOrder(withoutWholeCopy(oneFormEach(files))))
                .sorted(Comparator.comparing(pages -> pages.getFirst().issue(), Issue.Key.ORDER))
                .toList();
        PageNumbering.check(issues, report);
        return issues.stream().map(pages -> issue(pages, fallback)).toList();
    }

    private static Issue issue(List<NamedScan> pages, String fallback) {
        Issue.Key key = pages.getFirst().issue();
        var facts = new HashMap<String, String>();
        pages.forEach(page -> page.facts().forEach(facts::putIfAbsent));
        if (NameWords.isLccn(key.paper())) {
            facts.put(IssueRows.LCCN, key.paper());
        }
        return new Issue(
                key,
                key.paper().isEmpty() ? fallback : key.paper(),
                facts,
                pages.stream()
                        .map(scan -> new Issue.Page(
                                scan.file(),
                                scan.page() == null ? scan.words() : scan.page().label()))
                        .toList());
    }

    /** Files of one stem and page are forms of that page, unless they are in one format: those are doubles. */
    private List<NamedScan> oneFormEach(List<NamedScan> files) {
        var pages = new LinkedHashMap<List<Object>, Map<Entry, NamedScan>>();
        var seen = new HashMap<List<Object>, Integer>();
        for (NamedScan scan : files) {
            List<Object> page = List.of(
                    scan.file().stem().toLowerCase(Locale.ROOT),
                    Objects.requireNonNullElse(scan.page(), ""),
                    scan.words());
            int copy = seen.merge(List.of(page, PageFormats.format(scan.file())), 1, Integer::sum);
            pages.computeIfAbsent(List.of(page, copy), fresh -> new LinkedHashMap<>())
                    .put(scan.file(), scan);
        }
        return pages.values().stream()
                .map(forms -> Objects.requireNonNull(forms.get(PageFormats.best(List.copyOf(forms.keySet()), report))))
                .toList();
    }

    /** A PDF of the whole issue beside pictures of its pages would show each of them twice. */
    private List<NamedScan> withoutWholeCopy(List<NamedScan> files) {
        if (files.stream().noneMatch(scan -> scan.page() != null && scan.page().number() <= 1)) {
            return files;
        }
        var isCopy = files.stream()
                .collect(Collectors.partitioningBy(
                        scan -> scan.isWholeIssue() && scan.file().extension().equals("pdf")));
        isCopy.getOrDefault(true, List.of())
                .forEach(copy -> report.add("newspaper.wholeCopy", copy.file().name()));
        return isCopy.getOrDefault(false, files);
    }

    /** Words name sections only where the numbers start anew under them. */
    private static List<NamedScan> inOrder(List<NamedScan> pages) {
        boolean hasSections = pages.stream()
                .filter(scan -> scan.page() != null)
                .collect(Collectors.groupingBy(
                        scan -> List.of(
                                Objects.requireNonNull(scan.page()).section(),
                                Objects.requireNonNull(scan.page()).number()),
                        Collectors.mapping(NamedScan::words, Collectors.toSet())))
                .values()
                .stream()
                .anyMatch(words -> words.size() > 1);
        return pages.stream()
                .map(scan -> hasSections ? inItsSection(scan) : scan)
                .sorted(ORDER)
                .toList();
    }

    private static NamedScan inItsSection(NamedScan scan) {
        PageMark page = scan.page();
        return page == null || !page.section().isEmpty()
                ? scan
                : new NamedScan(scan.file(), scan.issue(), scan.facts(), page.inSection(scan.words()), scan.words());
    }

    private static String inReadingOrder(String part) {
        return part.replaceAll("[上右]", "a").replaceAll("[下左]", "b");
    }
}
