package org.baoku.model;

import org.jspecify.annotations.Nullable;

/**
 * A scan or photo that the archive holds.
 *
 * @param name as the row names it
 * @param sha256 the checksum of its bytes, in lower-case hex
 * @param width of its first picture, in pixels as it is viewed, or 0 if it has none
 * @param examined null if it was stored in format 1, and has not been examined since
 */
public record StoredFile(
        String name,
        String sha256,
        long size,
        String mediaType,
        int width,
        int height,
        @Internal @Nullable FileContents examined) {
    /** A sound file of one picture, or of none. */
    public StoredFile(String name, String sha256, long size, String mediaType, int width, int height) {
        this(name, sha256, size, mediaType, width, height, FileContents.plain(width, height));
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
                found);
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
    }
}
