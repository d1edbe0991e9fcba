package org.baoku.source.newspaper;

import java.util.Comparator;
import java.util.List;
import org.baoku.files.HeaderCheck;

/** Chooses among the files that are one page, each in another format. */
final class PageFormats {
    /** The best first. */
    private static final List<String> FORMATS = List.of("tif", "jp2", "png", "jpg", "pdf");

    private PageFormats() {}

    static boolean isNamedAsScan(Entry file) {
        return FORMATS.contains(format(file));
    }

    static String format(Entry file) {
        return switch (file.extension()) {
            case "tiff" -> "tif";
            case "jpeg" -> "jpg";
            case "j2k", "jpx", "jpf" -> "jp2";
            default -> file.extension();
        };
    }

    /** The best that can be read. If none can, the best is given all the same, for the ingest to say what ails it. */
    static Entry best(List<Entry> forms, FolderReport report) {
        List<Entry> ranked = forms.stream()
                .sorted(Comparator.comparing(file -> FORMATS.indexOf(format(file)), Integer::compareUnsigned))
                .toList();
        if (ranked.size() == 1) {
            return ranked.getFirst();
        }
        report.sawSeveralForms();
        Entry chosen = ranked.stream()
                .filter(file -> HeaderCheck.test(file.path()))
                .findFirst()
                .orElse(ranked.getFirst());
        ranked.subList(0, ranked.indexOf(chosen)).forEach(better -> report.add("newspaper.lesserForm", better.name()));
        return chosen;
    }
}
