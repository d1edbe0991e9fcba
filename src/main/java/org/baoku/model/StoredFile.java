package org.baoku.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scan or photo that the archive holds.
 *
 * @param name as the row names it
 * @param sha256 the checksum of its bytes, in lower-case hex
 * @param width of its first picture, in pixels as it is viewed, or 0 if it has none
 * @param examined null if it was stored in format 1, and has not been examined since
 * @param texts those of its pages that have one, in order
 * @param textFaults what was wrong with the files of text that came beside it
 */
public record StoredFile(
        String name,
        String sha256,
        long size,
        String mediaType,
        int width,
        int height,
        @Internal @Nullable FileContents examined,

        @Internal @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<PageText> texts,

        @Internal @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<Bilingual> textFaults) {
    @Internal
    public StoredFile {
        texts = List.copyOf(texts);
        textFaults = List.copyOf(textFaults);
    }

    @Internal
    public StoredFile(
            String name,
            String sha256,
            long size,
            String mediaType,
            int width,
            int height,
            @Nullable FileContents examined,
            List<PageText> texts) {
        this(name, sha256, size, mediaType, width, height, examined, texts, List.of());
    }

    /** A sound file of one picture, or of none. */
    public StoredFile(String name, String sha256, long size, String mediaType, int width, int height) {
        this(name, sha256, size, mediaType, width, height, FileContents.plain(width, height), List.of());
    }

    public boolean hasPicture() {
        return width > 0;
    }

    /** As far as they are known. */
    @Internal
    public FileContents contents() {
        return examined == null ? FileContents.plain(width, height) : examined;
    }

    /** Whether examining it might find more than is known. */
    @Internal
    public boolean needsExamining() {
        return examined == null || !examined.flaws().isEmpty();
    }

    @Internal
    public StoredFile with(FileContents found) {
        var first = found.pages().stream().findFirst();
        return new StoredFile(
                name,
                sha256,
                size,
                mediaType,
                first.map(FileContents.Page::width).orElse(0),
                first.map(FileContents.Page::height).orElse(0),
                found,
                texts,
                textFaults);
    }

    /** One of the pages that can be shown. */
    @Internal
    public Optional<FileContents.Page> page(int number) {
        return contents().pages().stream()
                .filter(page -> page.number() == number)
                .findFirst();
    }

    @Internal
    public Optional<PageText> text(int page) {
        return texts.stream().filter(text -> text.page() == page).findFirst();
    }

    /** With this text for its page, in place of any other. */
    @Internal
    public StoredFile with(PageText text) {
        var all = Stream.concat(texts.stream().filter(other -> other.page() != text.page()), Stream.of(text))
                .sorted(Comparator.comparingInt(PageText::page))
                .toList();
        return withTexts(all);
    }

    @Internal
    public StoredFile withoutText(int page) {
        return withTexts(texts.stream().filter(text -> text.page() != page).toList());
    }

    /** With these texts and no others. They are in the order of their pages. */
    @Internal
    public StoredFile withTexts(List<PageText> all) {
        return new StoredFile(name, sha256, size, mediaType, width, height, examined, all, textFaults);
    }

    @Internal
    public StoredFile withTextFaults(List<Bilingual> faults) {
        return new StoredFile(name, sha256, size, mediaType, width, height, examined, texts, faults);
    }

    /** With this text for its page, unless the page has a more trusted one. */
    @Internal
    public StoredFile offered(PageText text) {
        return text(text.page())
                        .filter(had -> had.origin().compareTo(text.origin()) < 0)
                        .isPresent()
                ? this
                : with(text);
    }

    /** Adds what tells this file from another, and from itself with a flaw. A plain file adds what it did in format 1. */
    void addTo(Digest digest) {
        digest.add(name).add(sha256);
        var contents = contents();
        if (!contents.equals(FileContents.plain(width, height))) {
            contents.pages().forEach(page -> digest.add(page.number() + ":" + page.width() + "x" + page.height()));
            contents.flaws().forEach(flaw -> digest.add(flaw.page() + ":" + flaw.cause()));
            digest.add(String.valueOf(contents.located()));
        }
        texts.forEach(text -> text.addTo(digest));
        textFaults.forEach(fault -> digest.add(fault.en()));
    }
}
