package org.baoku.scantext;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.baoku.model.Bilingual;
import org.baoku.model.FileContents;
import org.baoku.model.PageText;
import org.baoku.model.PageText.Line;
import org.baoku.model.PageText.Origin;
import org.baoku.model.Refusal;
import org.baoku.model.StoredFile;
import org.baoku.model.Texts;
import org.baoku.source.file.SourceFile;

/** A file of text that lies beside a scan. */
record Sidecar(SourceFile file, Origin origin) {
    static final int MOST_MEGABYTES = 64;

    private static final int START = 1 << 16;
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
    private static final Pattern ROOT = Pattern.compile("<(?:[\\w.-]+:)?([A-Za-z_][\\w.-]*)[\\s>/]");
    private static final Pattern HOCR_PAGE = Pattern.compile("class\\s*=\\s*[\"']?[\\w ]*\\bocr_page\\b");

    /** Empty for XML or HTML of another kind. One that cannot be told is taken at its name, and fails when read. */
    static Optional<Sidecar> of(SourceFile file) {
        String name = file.name().toLowerCase(Locale.ROOT);
        if (name.endsWith(".txt")) {
            return Optional.of(new Sidecar(file, Origin.PLAIN));
        }
        String start = start(file);
        Matcher first = ROOT.matcher(COMMENT.matcher(start).replaceAll(""));
        String root = first.find() ? first.group(1) : "";
        if (root.equals("alto")) {
            return Optional.of(new Sidecar(file, Origin.ALTO));
        }
        if (HOCR_PAGE.matcher(start).find() || name.matches("(?s).*\\.hocr(\\.html)?")) {
            return Optional.of(new Sidecar(file, Origin.HOCR));
        }
        return name.matches("(?s).*[._]alto(\\.xml)?") || (root.isEmpty() && name.endsWith(".xml"))
                ? Optional.of(new Sidecar(file, Origin.ALTO))
                : Optional.empty();
    }

    /** Its markup reads alike in every encoding, once the zeros of UTF-16 are gone. */
    private static String start(SourceFile file) {
        try (var in = file.open()) {
            return new String(in.readNBytes(START), ISO_8859_1).replace("\0", "");
        } catch (IOException | Refusal unreadable) {
            return "";
        }
    }

    /**
     * The texts that it has for a scan's pages. Blank pages are left out, for other sources to fill.
     *
     * @param doubts is told where less could be taken than the file has
     * @throws Refusal if nothing can be taken
     */
    List<PageText> read(StoredFile scan, Consumer<Bilingual> doubts) {
        requireSmallEnough();
        List<PageText> texts = origin == Origin.PLAIN ? plain(scan, doubts) : placed(scan, doubts);
        if (texts.stream().anyMatch(text -> text.plain().length() > PageText.MOST_CHARACTERS)) {
            throw Refusal.of("scantext.pageTooLong", file.name(), PageText.MOST_CHARACTERS);
        }
        return texts.stream().filter(text -> !text.lines().isEmpty()).toList();
    }

    private void requireSmallEnough() {
        try {
            if (Files.size(file.path()) > (long) MOST_MEGABYTES << 20) {
                throw Refusal.of("scantext.fileTooLarge", file.name(), MOST_MEGABYTES);
            }
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }

    private List<PageText> placed(StoredFile scan, Consumer<Bilingual> doubts) {
        List<PrintedPage> printed = origin == Origin.ALTO ? AltoReader.read(file) : HocrReader.read(file);
        if (printed.isEmpty()) {
            throw Refusal.of("scantext.noPages", file.name(), origin == Origin.ALTO ? "ALTO" : "hOCR");
        }
        requireSameCount(printed.size(), scan);
        var texts = new ArrayList<PageText>();
        boolean fits = true;
        for (FileContents.Page page : scan.contents().pages()) {
            PrintedPage source = printed.get(page.number() - 1);
            texts.add(source.on(page, origin));
            fits &= source.fits(page) || texts.getLast().lines().isEmpty();
        }
        if (!fits) {
            doubts.accept(Texts.both("scantext.otherShape", file.name()));
        }
        return texts;
    }

    private List<PageText> plain(StoredFile scan, Consumer<Bilingual> doubts) {
        var pages = new ArrayList<>(PlainTextReader.read(file));
        // pdftotext and Tesseract end the last page with a form feed too.
        if (pages.size() > 1
                && pages.size() != pageCount(scan)
                && pages.getLast().isEmpty()) {
            pages.removeLast();
        }
        if (pages.size() == 1 || pageCount(scan) == 1) {
            List<Line> lines = pages.stream().flatMap(List::stream).toList();
            if (pageCount(scan) > 1 && !lines.isEmpty()) {
                doubts.accept(Texts.both("scantext.noPageBreaks", file.name()));
            }
            return List.of(new PageText(scan.contents().pages().getFirst().number(), origin, lines));
        }
        requireSameCount(pages.size(), scan);
        return scan.contents().pages().stream()
                .map(page -> new PageText(page.number(), origin, pages.get(page.number() - 1)))
                .toList();
    }

    /** With a page more or less, no text could be trusted to be on its own page. */
    private void requireSameCount(int pages, StoredFile scan) {
        boolean scanIsCut =
                scan.contents().flaws().stream().anyMatch(flaw -> flaw.cause() == FileContents.Cause.TOO_MANY_PAGES);
        if (pages < pageCount(scan) || (pages > pageCount(scan) && !scanIsCut)) {
            throw Refusal.of("scantext.otherPageCount", file.name(), pages, pageCount(scan));
        }
    }

    /** With those that cannot be shown. */
    private static int pageCount(StoredFile scan) {
        return IntStream.concat(
                        scan.contents().pages().stream().mapToInt(FileContents.Page::number),
                        scan.contents().flaws().stream().mapToInt(FileContents.Flaw::page))
                .max()
                .orElse(0);
    }
}
