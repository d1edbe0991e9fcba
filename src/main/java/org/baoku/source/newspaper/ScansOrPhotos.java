package org.baoku.source.newspaper;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;
import org.baoku.source.file.SourceFile;
import org.baoku.source.pictures.PictureFolder;
import org.baoku.source.rows.RowReader;

/** Tells a run of a newspaper from a folder of photographs, which may be named by their days too. */
@Internal
public final class ScansOrPhotos {
    private static final int SAMPLES = 9;
    private static final int FEWEST_IN_A_SERIES = 3;
    private static final int DAYS_IN_A_WEEK = 7;

    private final List<String> outer;
    private final int total;
    private final List<NamedScan> dated;

    private ScansOrPhotos(SourceFile folder, FolderContents contents) {
        outer = NewspaperRun.outerNames(folder);
        total = contents.scans().size();
        dated = contents.scans().stream()
                .flatMap(file -> NamedScan.of(outer, file).stream())
                .toList();
    }

    /** The collection decides, by the headings that it knows. Where there is none yet, the folder's names do. */
    public static RowReader reader(SourceFile folder, Predicate<String> knownHeading) {
        if (knownHeading.test(IssueRows.SCAN)) {
            return new NewspaperRun(folder, List.of());
        }
        if (Stream.of("identifier", "file", "open-from").anyMatch(knownHeading)) {
            return new PictureFolder(folder.path(), folder.name(), List.of());
        }
        var contents = FolderContents.of(folder.path());
        if (NdnpBatch.isIn(contents)) {
            return new NewspaperRun(folder, List.of());
        }
        var names = new ScansOrPhotos(folder, contents);
        Optional<Bilingual> sign = names.signOfNewspaper();
        if (sign.isPresent()) {
            return new NewspaperRun(
                    folder,
                    List.of(Texts.both("newspaper.takenForRun", sign.get()), Texts.both("newspaper.direction")));
        }
        return new PictureFolder(
                folder.path(),
                folder.name(),
                names.most(scan -> true) ? List.of(Texts.both("newspaper.notTakenForRun")) : List.of());
    }

    private Optional<Bilingual> signOfNewspaper() {
        if (most(scan -> scan.page() != null && scan.page().kind() == PageMark.Kind.WORDED)) {
            return Optional.of(Texts.both("newspaper.signPages"));
        }
        if (most(scan -> (scan.page() != null || scan.isWholeIssue()) && namesPaper(scan) && !namesPhotographs(scan))) {
            return Optional.of(Texts.both("newspaper.signPaper"));
        }
        return isPlainlyNumbered() && !tagsTellOfPhotographs()
                ? Optional.of(Texts.both("newspaper.signNumbers"))
                : Optional.empty();
    }

    /** Whether more than half of all the scans are dated and pass a test. */
    private boolean most(Predicate<NamedScan> test) {
        return dated.stream().filter(test).count() * 2 > total;
    }

    private boolean namesPaper(NamedScan scan) {
        return NameWords.nameOfPaper(scan.issue().paper()) || steps(scan).anyMatch(NameWords::tellOfNewspapers);
    }

    private boolean namesPhotographs(NamedScan scan) {
        return steps(scan).anyMatch(NameWords::tellOfPhotographs);
    }

    /** An event's name changes with the day, and a paper's does not. */
    private boolean isPlainlyNumbered() {
        Map<String, TreeSet<LocalDate>> days = dated.stream()
                .collect(Collectors.groupingBy(
                        scan -> scan.issue().paper(),
                        Collectors.mapping(scan -> scan.issue().day(), Collectors.toCollection(TreeSet::new))));
        var recurring = days.keySet().stream()
                .filter(paper -> paper.isEmpty()
                        || paper.equals(NameWords.in(outer.getFirst()))
                        || days.getOrDefault(paper, new TreeSet<>()).size() > 1)
                .collect(Collectors.toSet());
        var series = days.keySet().stream()
                .filter(paper -> comesAtLeastWeekly(List.copyOf(days.getOrDefault(paper, new TreeSet<>()))))
                .collect(Collectors.toSet());
        return most(scan -> scan.words().isEmpty()
                && !namesPhotographs(scan)
                && (scan.page() == null
                        ? series.contains(scan.issue().paper())
                                && List.of("pdf", "tif").contains(PageFormats.format(scan.file()))
                        : recurring.contains(scan.issue().paper())
                                && scan.page().kind() == PageMark.Kind.BARE));
    }

    private static boolean comesAtLeastWeekly(List<LocalDate> days) {
        long close = IntStream.range(1, days.size())
                .filter(i -> ChronoUnit.DAYS.between(days.get(i - 1), days.get(i)) <= DAYS_IN_A_WEEK)
                .count();
        return days.size() >= FEWEST_IN_A_SERIES && close * 2 > days.size() - 1;
    }

    private boolean tagsTellOfPhotographs() {
        int samples = Math.min(SAMPLES, dated.size());
        long photographs = IntStream.range(0, samples)
                .mapToObj(i -> dated.get(i * dated.size() / samples).file().path())
                .filter(PictureFolder::isPhotograph)
                .count();
        return photographs * 2 >= samples;
    }

    private Stream<String> steps(NamedScan scan) {
        return Stream.concat(outer.stream(), scan.file().steps().stream());
    }
}
