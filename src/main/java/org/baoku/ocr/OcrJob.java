package org.baoku.ocr;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.baoku.archive.Archive;
import org.baoku.ingest.Observer;
import org.baoku.ingest.TextChange;
import org.baoku.ledger.TextSource;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.ocr.Backlog.Holder;
import org.baoku.ocr.page.Models;
import org.baoku.ocr.page.Tesseract;
import org.jspecify.annotations.Nullable;

/**
 * Reads the pages of one request and saves their texts, many to a change. It takes the turn to write only to save. Any
 * thread may {@link #stop} it.
 */
@Internal
public final class OcrJob {
    private static final int PAGES_A_CHANGE = 200;
    private static final Duration BETWEEN_CHANGES = Duration.ofMinutes(15);

    /** Follows a job. Every call comes on the thread that runs it. */
    public interface Listener extends Observer {
        /** The first call comes once the pages are counted. */
        void progress(OcrReport soFar);

        /** Some pages were not read. The rest go on. */
        void problem(Bilingual problem);
    }

    private final Archive archive;
    private final OcrRequest request;
    private final Tesseract tesseract;
    private final @Nullable Models chosen;
    private final List<UnreadPage> unsaved = new ArrayList<>();
    private final List<Long> changes = new ArrayList<>();
    private Map<UnreadPage, List<Holder>> pages = Map.of();
    private int read;
    private int blank;
    private int resumed;
    private int failed;
    private volatile boolean stopped;

    /** Refuses a language that is not installed. */
    public OcrJob(Archive archive, OcrRequest request, Tesseract tesseract) {
        this.archive = archive;
        this.request = request;
        this.tesseract = tesseract;
        this.chosen = request.language().isBlank() || request.collections().isEmpty()
                ? null
                : LanguageChoice.typed(
                        request.language(),
                        request.collections().getFirst().profile().languages(),
                        tesseract);
    }

    /** The job gives up the pages in hand, saves the finished ones, and returns. */
    public void stop() {
        stopped = true;
    }

    /** Refuses if another job is under way, or if no page is in a language that is installed. */
    public OcrReport run(Listener listener) {
        try (var workspace = new Workspace(archive, request.again())) {
            pages = Backlog.of(archive, request, chosen, () -> stopped);
            List<UnreadPage> readable = readable(listener::problem);
            listener.progress(report());
            try (var readers = new Readers(archive.files(), tesseract, workspace, request.timeLimit())) {
                readable.forEach(readers::start);
                follow(readers, workspace, listener);
            }
            save(workspace, listener);
            if (report().done() == pages.size()) {
                readable.forEach(workspace::forget);
                if (!stopped
                        && request.collections().size() == archive.collections().size()) {
                    workspace.forgetFirstReadings();
                }
            }
            return report();
        }
    }

    private List<UnreadPage> readable(Consumer<Bilingual> problems) {
        Map<List<String>, List<UnreadPage>> byMissing = pages.keySet().stream()
                .collect(Collectors.groupingBy(
                        page -> tesseract.missing(page.models()), LinkedHashMap::new, Collectors.toList()));
        List<UnreadPage> readable = byMissing.getOrDefault(List.of(), List.of());
        byMissing.remove(List.of());
        var reasons = new ArrayList<Bilingual>();
        byMissing.forEach((missing, left) -> {
            failed += left.size();
            reasons.add(Texts.both(
                    "ocr.languageMissing",
                    left.size(),
                    holders(left.getFirst()).getFirst().key(),
                    LanguageChoice.howToInstall(missing)));
        });
        if (readable.isEmpty() && !reasons.isEmpty()) {
            reasons.subList(1, reasons.size()).forEach(problems);
            throw new Refusal(reasons.getFirst(), null);
        }
        reasons.forEach(problems);
        return readable;
    }

    private void follow(Readers readers, Workspace workspace, Listener listener) {
        long lastSave = System.nanoTime();
        while (read + failed < pages.size() && !stopped) {
            try {
                readers.next().ifPresent(result -> count(result, listener));
            } catch (InterruptedException e) {
                // Left set, the interrupt would close the ledger's files before the finished pages are saved.
                stop();
            }
            if (unsaved.size() >= PAGES_A_CHANGE || System.nanoTime() - lastSave > BETWEEN_CHANGES.toNanos()) {
                save(workspace, listener);
                lastSave = System.nanoTime();
            }
        }
    }

    private void count(Readers.Result result, Listener listener) {
        switch (result) {
            case Readers.Read done -> {
                read++;
                blank += done.blank() ? 1 : 0;
                resumed += done.resumed() ? 1 : 0;
                unsaved.add(done.page());
            }
            // The signal that stops Baoku ends its programs too, which is no fault of their pages.
            case Readers.Failed ignored when stopped -> {}
            case Readers.Failed(UnreadPage page, Bilingual reason) -> {
                failed++;
                Holder first = holders(page).getFirst();
                listener.problem(Texts.both(
                        "ocr.pageFailed", first.key(), first.file(), page.page().number(), reason));
            }
        }
        listener.progress(report());
    }

    private void save(Workspace workspace, Listener listener) {
        if (unsaved.isEmpty()) {
            return;
        }
        var entries = new ArrayList<TextChange.Entry>();
        for (UnreadPage page : unsaved) {
            workspace
                    .kept(page)
                    .ifPresent(text -> holders(page)
                            .forEach(holder -> entries.add(new TextChange.Entry(holder.key(), page.sha256(), text))));
        }
        // The same pages make the same change, whichever was read first.
        entries.sort(Comparator.comparing(entry -> entry.key().toString()));
        String collections =
                entries.stream().map(it -> it.key().collection()).distinct().collect(Collectors.joining(", "));
        new TextChange(archive, TextSource.OCR.note(collections, request.author()), listener)
                .offer(entries)
                .change()
                .ifPresent(changes::add);
        // A saved page is still wanted by a job that reads all again, which must know it as done if it is resumed.
        if (!request.again()) {
            unsaved.forEach(workspace::forget);
        }
        unsaved.clear();
    }

    private List<Holder> holders(UnreadPage page) {
        return pages.getOrDefault(page, List.of());
    }

    private OcrReport report() {
        return new OcrReport(pages.size(), read, blank, resumed, failed, List.copyOf(changes));
    }
}
