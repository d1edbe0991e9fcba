package org.baoku.ocr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ledger.Version;
import org.baoku.lift.Lifter;
import org.baoku.model.FileContents.Page;
import org.baoku.model.PageText;
import org.baoku.model.RecordKey;
import org.baoku.model.StoredFile;
import org.baoku.ocr.page.Models;
import org.baoku.rdf.Terms;
import org.jspecify.annotations.Nullable;

/** Lists the pages that a request is for, in published and held records alike. */
final class Backlog {
    /** A record that has a page, and its name for the file. */
    record Holder(RecordKey key, String file) {}

    private final Map<UnreadPage, List<Holder>> pages = new LinkedHashMap<>();
    private final boolean again;

    private Backlog(boolean again) {
        this.again = again;
    }

    /** Without chosen models, each record is read in its own language. */
    static Map<UnreadPage, List<Holder>> of(
            Archive archive, OcrRequest request, @Nullable Models chosen, BooleanSupplier stopped) {
        var backlog = new Backlog(request.again());
        for (Collection collection : archive.hasLedger() ? request.collections() : List.<Collection>of()) {
            Function<Version, Models> models = chosen == null ? ownLanguage(collection) : version -> chosen;
            try (var versions = archive.ledger().holdings().latest(collection.name())) {
                versions.takeWhile(version -> !stopped.getAsBoolean()).forEach(version -> backlog.add(version, models));
            }
        }
        return backlog.pages;
    }

    /** The record is lifted anew, because a held one has no graph in the ledger. */
    private static Function<Version, Models> ownLanguage(Collection collection) {
        var lifter = new Lifter(collection);
        return version -> LanguageChoice.ofRecord(
                lifter.lift(version.key().id(), version.submission(), Map.of())
                        .whole()
                        .texts(Terms.dc("language")),
                collection.profile().languages());
    }

    private void add(Version version, Function<Version, Models> language) {
        Models models = null;
        for (StoredFile file : version.submission().files()) {
            for (Page page : file.contents().pages()) {
                if (isWanted(file, page)) {
                    models = models == null ? language.apply(version) : models;
                    pages.computeIfAbsent(new UnreadPage(file.sha256(), page, models), it -> new ArrayList<>(1))
                            .add(new Holder(version.key(), file.name()));
                }
            }
        }
    }

    private boolean isWanted(StoredFile file, Page page) {
        return file.text(page.number())
                .map(text -> again && text.origin() == PageText.Origin.OCR)
                .orElse(true);
    }
}
