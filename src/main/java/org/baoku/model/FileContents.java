package org.baoku.model;

import java.util.List;

/**
 * What was found in a stored file. The names of its components are part of the archive's format.
 *
 * @param pages those that can be shown, in order
 * @param flaws why anything cannot be
 * @param located whether the file's own metadata has a GPS position
 */
@Internal
public record FileContents(List<Page> pages, List<Flaw> flaws, boolean located) {
    /**
     * One picture in a file. All that is made from a picture is kept under its file's checksum and its number.
     *
     * @param number from 1, counting the pages that cannot be shown too
     * @param width in square pixels, as it is viewed
     * @param stretched whether the file's own pixels are not square
     */
    public record Page(int number, int width, int height, boolean stretched) {}

    /** Something wrong with a page, or with the whole file if the page is 0. */
    public record Flaw(int page, Cause cause) {}

    public enum Cause {
        UNDECODABLE,
        CUT_SHORT,
        TOO_MANY_PIXELS,
        TOO_MANY_PAGES,
        TOO_LITTLE_MEMORY,
        TOO_SLOW,
        ENCRYPTED,
        NO_OPENJPEG,
        /** The page is shown, without some of its letters. */
        MISSING_FONT,
        /** The page is shown, without a picture or a font that it names. */
        PART_MISSING,
        /** The page is shown, and has nothing on it. */
        BLANK
    }

    public FileContents {
        pages = List.copyOf(pages);
        flaws = List.copyOf(flaws);
    }

    /** Those of a sound file with one picture, or with none if the width is 0. */
    static FileContents plain(int width, int height) {
        return new FileContents(width > 0 ? List.of(new Page(1, width, height, false)) : List.of(), List.of(), false);
    }
}
