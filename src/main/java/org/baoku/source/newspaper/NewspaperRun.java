package org.baoku.source.newspaper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.scantext.Sidecars;
import org.baoku.source.file.SourceFile;
import org.baoku.source.rows.FittingProfile;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowReader;

/**
 * A folder read as issues: by METS where it has some, and else by the names of its scans.
 *
 * @param notes for a user who did not ask for it to be read so
 */
record NewspaperRun(SourceFile folder, List<Bilingual> notes) implements RowReader {
    private static final int PAPERS_NAMED = 10;
    private static final int LEVELS_OF_A_DATE = 3;

    @Override
    public String describe() {
        return folder.name();
    }

    @Override
    public Optional<Path> filesFolder() {
        return Optional.of(folder.path());
    }

    @Override
    public Optional<FittingProfile> fitting() {
        return Optional.of(new FittingProfile(IssueRows.PROFILE, notes));
    }

    @Override
    public void read(Output out) {
        var contents = FolderContents.of(folder.path());
        var report = new FolderReport();
        var batch = new NdnpBatch(contents, report);
        var issues = new ArrayList<>(batch.issues());
        boolean isBatch = !issues.isEmpty();
        issues.addAll(named(contents, batch.used(), issues, report));
        if (issues.isEmpty()) {
            throw Refusal.of("newspaper.noIssues", describe());
        }
        noteTheRest(contents, batch.used(), report);
        IssueRows.write(issues, describe(), out);
        List<String> papers = issues.stream().map(Issue::paper).distinct().toList();
        out.detected(Texts.both(
                isBatch ? "newspaper.kindBatch" : "newspaper.kindRun",
                issues.size(),
                papers.size() > PAPERS_NAMED
                        ? Texts.both(
                                "common.andMore",
                                Texts.listed(papers.subList(0, PAPERS_NAMED)),
                                papers.size() - PAPERS_NAMED)
                        : Texts.listed(papers)));
        if (issues.stream().anyMatch(issue -> issue.key().paper().isEmpty())) {
            out.detected(Texts.both("newspaper.nameless"));
        }
        report.tell(out, describe());
    }

    /** The folder's name, after those above it if it is only a part of a date, as in 自立晚報/1969/08. */
    static List<String> outerNames(SourceFile folder) {
        var names = new ArrayList<>(List.of(folder.name()));
        Path place = folder.path().toAbsolutePath().normalize();
        while (names.size() <= LEVELS_OF_A_DATE
                && names.getFirst().matches("(民國)?[\\d_.年月日-]+")
                && names.getFirst().equals(String.valueOf(place.getFileName()))
                && place.getNameCount() > 1) {
            place = place.resolve("..").normalize();
            names.addFirst(String.valueOf(place.getFileName()));
        }
        return names;
    }

    /** The issues of the scans that no METS file accounts for. */
    private List<Issue> named(FolderContents contents, Set<Entry> used, List<Issue> described, FolderReport report) {
        Set<String> ids = described.stream().map(issue -> issue.key().id()).collect(Collectors.toSet());
        Set<String> folders = used.stream()
                .filter(PageFormats::isNamedAsScan)
                .map(Entry::folder)
                .collect(Collectors.toSet());
        List<String> outer = outerNames(folder);
        var scans = new ArrayList<NamedScan>();
        for (Entry file : contents.scans()) {
            if (!used.contains(file)) {
                Optional<NamedScan> scan = NamedScan.of(outer, file);
                if (scan.isPresent() && !ids.contains(scan.get().issue().id()) && !folders.contains(file.folder())) {
                    scans.add(scan.get());
                } else {
                    report.add(described.isEmpty() ? "newspaper.undated" : "newspaper.notInBatch", file.name());
                }
            }
        }
        return new NamedIssues(report).of(scans, describe());
    }

    private void noteTheRest(FolderContents contents, Set<Entry> used, FolderReport report) {
        var stems = new HashSet<String>();
        contents.scans().forEach(scan -> stems.add(scan.withoutExtension()));
        List<String> others = contents.others().stream()
                .filter(file -> !used.contains(file))
                .filter(file -> !FolderContents.isText(file) || !stems.contains(file.withoutExtension()))
                .map(Entry::name)
                .toList();
        Sidecars.leftOver(
                        folder.path(),
                        contents.scans().stream().map(Entry::name).toList(),
                        others)
                .forEach(file -> report.add("newspaper.otherFiles", file));
        contents.links().forEach(link -> report.add("newspaper.otherFiles", link));
        contents.unreadable().forEach(place -> report.missed("source.unreadableFiles", place));
    }
}
