package org.baoku.source.newspaper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.file.SourceFile;
import org.baoku.source.xml.Element;
import org.baoku.source.xml.Xml;

/** The issues that the METS files of a folder describe, as the US National Digital Newspaper Program lays them out. */
final class NdnpBatch {
    private final FolderContents contents;
    private final FolderReport report;
    private final Map<String, Entry> files = new HashMap<>();
    private final Map<String, List<Entry>> scansByStem = new HashMap<>();
    private final Set<Entry> used = new HashSet<>();

    NdnpBatch(FolderContents contents, FolderReport report) {
        this.contents = contents;
        this.report = report;
        Stream.concat(contents.scans().stream(), contents.others().stream())
                .forEach(file -> files.putIfAbsent(folded(file.name()), file));
        contents.scans()
                .forEach(scan -> scansByStem
                        .computeIfAbsent(folded(scan.withoutExtension()), fresh -> new ArrayList<>())
                        .add(scan));
    }

    static boolean isIn(FolderContents contents) {
        return contents.others().stream()
                .anyMatch(file -> (isNamedAsList(file) || isNamedAsIssue(file)) && isNdnp(file));
    }

    /** The files that the issues account for, once they have been read. */
    Set<Entry> used() {
        return used;
    }

    List<Issue> issues() {
        // A validated batch has each XML file twice, as NAME.xml and NAME_1.xml.
        var described = new LinkedHashMap<String, Entry>();
        var missing = new LinkedHashMap<String, String>();
        contents.others().stream()
                .filter(NdnpBatch::isNamedAsIssue)
                .filter(NdnpBatch::isNdnp)
                .forEach(file -> {
                    described.putIfAbsent(unsigned(file.name()), file);
                    used.add(file);
                });
        for (Entry list : contents.others()) {
            if (isNamedAsList(list) && isNdnp(list)) {
                used.add(list);
                listed(list).forEach(issue -> {
                    String name = resolve(list, issue.text());
                    Entry file = files.get(folded(name));
                    if (file != null) {
                        described.putIfAbsent(unsigned(name), file);
                    } else {
                        String day = issue.attribute("issueDate");
                        missing.putIfAbsent(unsigned(name), day.isEmpty() ? name : day);
                    }
                });
            }
        }
        missing.keySet().removeAll(described.keySet());
        missing.values().forEach(day -> report.missed("newspaper.batchLacksIssues", day));
        used.addAll(described.values());
        var issues = new LinkedHashMap<String, Issue>();
        for (Entry file : described.values()) {
            issue(file)
                    .filter(issue -> issues.putIfAbsent(issue.key().id(), issue) != null)
                    .ifPresent(again -> report.add("newspaper.batchRepeatsIssue", file.name()));
        }
        return List.copyOf(issues.values());
    }

    private Optional<Issue> issue(Entry file) {
        try (var xml = Xml.open(new SourceFile(file.path(), file.name()), null)) {
            return issue(file, new IssueMets(Element.read(xml), file.name()));
        } catch (Refusal refusal) {
            report.missed("newspaper.batchUnread", file.name());
            report.because(refusal.reason());
            return Optional.empty();
        }
    }

    private Optional<Issue> issue(Entry file, IssueMets mets) {
        Issue.Key key = mets.key();
        var pages = new ArrayList<Issue.Page>();
        var absent = new ArrayList<String>();
        for (IssueMets.Page page : mets.pages()) {
            List<Entry> forms = forms(file, page);
            if (forms.isEmpty()) {
                absent.add(page.label().isEmpty() ? "?" : page.label());
            } else {
                pages.add(new Issue.Page(PageFormats.best(forms, report), page.label()));
            }
        }
        if (pages.isEmpty()) {
            report.missed("newspaper.batchLacksIssues", key.day().toString());
            return Optional.empty();
        }
        if (!absent.isEmpty()) {
            report.add("newspaper.gaps", key.id() + " (" + String.join(", ", absent) + ")");
        }
        return Optional.of(new Issue(key, mets.paper().isEmpty() ? file.stem() : mets.paper(), mets.facts(), pages));
    }

    /** The scans that have the stem of any of a page's files, whatever their format. */
    private List<Entry> forms(Entry mets, IssueMets.Page page) {
        List<Entry> named = page.files().stream()
                .map(href -> new Entry(mets.path(), resolve(mets, href)))
                .toList();
        List<Entry> forms = named.stream()
                .flatMap(file -> scansByStem.getOrDefault(folded(file.withoutExtension()), List.of()).stream())
                .distinct()
                .toList();
        used.addAll(forms);
        if (!forms.isEmpty()) {
            named.stream()
                    .filter(file -> !files.containsKey(folded(file.name())))
                    .forEach(file -> report.add("newspaper.batchLacksFiles", file.name()));
        }
        return forms;
    }

    /** A list that is damaged gives the issues before the fault. The others are found by their files' names. */
    private List<Element> listed(Entry list) {
        var issues = new ArrayList<Element>();
        try (var xml = Xml.open(new SourceFile(list.path(), list.name()), null)) {
            while (xml.nextChildNamed("issue")) {
                issues.add(Element.read(xml));
            }
        } catch (Refusal refusal) {
            report.because(Texts.both("newspaper.listCutShort", refusal.reason()));
        }
        return issues;
    }

    private static boolean isNamedAsList(Entry file) {
        return file.extension().equals("xml") && file.stem().matches("(?i)batch.*");
    }

    private static boolean isNamedAsIssue(Entry file) {
        return file.extension().equals("xml") && file.stem().matches("(?i)\\d{10}(_1)?|.*mets.*");
    }

    private static boolean isNdnp(Entry file) {
        try (var xml = Xml.open(new SourceFile(file.path(), file.name()), null)) {
            return xml.name().equals("batch") ? xml.namespace().contains("ndnp") : IssueMets.isOne(xml.attributes());
        } catch (Refusal noXml) {
            return false;
        }
    }

    /** A name from the source's folder. One that leads out of it keeps its dots or its slash, and so names no entry. */
    private static String resolve(Entry from, String href) {
        String path = href.strip().replace('\\', '/').replaceFirst("^file:(//)?(?=\\.)", "");
        if (path.startsWith("/")) {
            return path;
        }
        var steps = new ArrayDeque<String>();
        for (String step : (from.folder() + path).split("/", -1)) {
            if (step.equals("..") && !steps.isEmpty() && !steps.getLast().equals("..")) {
                steps.removeLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static String unsigned(String name) {
        return folded(name).replaceFirst("_1\\.xml$", ".xml");
    }

    /** Batches are made on Windows, where case does not count. */
    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
