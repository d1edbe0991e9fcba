package org.baoku.lift;

import static org.baoku.lift.RowMerger.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.baoku.archive.Collection;
import org.baoku.config.Originals;
import org.baoku.lift.Fields.Value;
import org.baoku.model.Bilingual;
import org.baoku.model.FileContents;
import org.baoku.model.FileContents.Cause;
import org.baoku.model.FileContents.Flaw;
import org.baoku.model.Finding;
import org.baoku.model.StoredFile;
import org.baoku.model.Texts;
import org.baoku.profile.Column;

/** Checks the files that one record names. */
final class FileChecks {
    private static final int PAGES_NAMED = 10;

    private final Collection collection;
    private final Map<String, StoredFile> byName = new HashMap<>();
    private final Map<String, Bilingual> unusable;

    /** The map says why each file that was there could not be taken in. */
    FileChecks(Collection collection, List<StoredFile> files, Map<String, Bilingual> unusable) {
        this.collection = collection;
        files.forEach(file -> byName.putIfAbsent(file.name(), file));
        this.unusable = unusable;
    }

    /** A file in a column that is not open gives nothing away. */
    List<Finding> check(Column column, Value value, boolean isOpen) {
        String name = value.text();
        var rows = List.of(value.row());
        var findings = new ArrayList<Finding>();
        Bilingual cause = unusable.get(name);
        StoredFile file = byName.get(name);
        if (cause != null) {
            findings.add(Problem.UNUSABLE_FILE.in(column, rows, name, quote(name), cause));
        } else if (file == null) {
            findings.add(Problem.MISSING_FILE.in(column, rows, name, quote(name)));
        }
        if (file != null) {
            flaws(file.contents()).forEach(flaw -> findings.add(warning("FlawedPicture", column, value, flaw)));
            file.textFaults()
                    .forEach(fault ->
                            findings.add(warning("FlawedText", column, value, Texts.both("scantext.finding", fault))
                                    .forStaff()));
            if (isOpen && file.contents().located() && collection.settings().originals() == Originals.OPEN) {
                findings.add(warning("GpsPosition", column, value, Texts.both("files.located", collection.name()))
                        .forStaff());
            }
        }
        return findings;
    }

    /** One for each cause, however many pages have it. */
    private static List<Bilingual> flaws(FileContents contents) {
        Map<Cause, List<Integer>> pages = contents.flaws().stream()
                .collect(Collectors.groupingBy(
                        Flaw::cause, TreeMap::new, Collectors.mapping(Flaw::page, Collectors.toList())));
        return pages.entrySet().stream()
                .map(flaw -> describe(flaw.getKey(), flaw.getValue()))
                .toList();
    }

    private static Bilingual describe(Cause cause, List<Integer> pages) {
        return switch (cause) {
            case UNDECODABLE -> unseen(pages, Texts.both("files.undecodable"));
            case TOO_MANY_PIXELS -> unseen(pages, Texts.both("files.tooManyPixels"));
            case TOO_LITTLE_MEMORY -> unseen(pages, Texts.both("files.tooLittleMemory"));
            case TOO_SLOW -> unseen(pages, Texts.both("files.tooSlow"));
            case ENCRYPTED -> unseen(pages, Texts.both("files.encrypted"));
            case NO_OPENJPEG -> unseen(pages, Texts.both("files.noOpenJpeg"));
            case MISSING_FONT -> Texts.both("files.incomplete", Texts.both("files.missingFont"), numbers(pages));
            case PART_MISSING -> Texts.both("files.incomplete", Texts.both("files.partMissing"), numbers(pages));
            case BLANK -> Texts.both("files.blank", numbers(pages));
            case CUT_SHORT -> Texts.both("files.cutShort");
            case TOO_MANY_PAGES -> Texts.both("files.tooManyPages");
        };
    }

    private static Bilingual unseen(List<Integer> pages, Bilingual cause) {
        return pages.contains(0)
                ? Texts.both("files.unseen", cause)
                : Texts.both("files.pagesUnseen", cause, numbers(pages));
    }

    /** A flaw of a file's only page is filed under 0. */
    private static Bilingual numbers(List<Integer> pages) {
        String numbers = pages.stream()
                        .limit(PAGES_NAMED)
                        .map(page -> String.valueOf(Math.max(1, page)))
                        .collect(Collectors.joining(", "))
                + (pages.size() > PAGES_NAMED ? "…" : "");
        return new Bilingual(numbers, numbers.replace(", ", "、"));
    }

    private static Finding warning(String code, Column column, Value value, Bilingual trouble) {
        String field = column.fields().isEmpty() ? null : column.fields().getFirst();
        return new Finding(
                Finding.Severity.WARNING,
                code,
                new Finding.Place(List.of(value.row()), column.name(), field, null, value.text()),
                Texts.both("files.finding", column.name(), value.text(), trouble),
                false);
    }
}
