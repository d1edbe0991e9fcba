package org.baoku.date;

/** The cycle of sixty years, each named by a stem and a branch (干支). */
final class Sexagenary {
    private static final String STEMS = "甲乙丙丁戊己庚辛壬癸";
    private static final String BRANCHES = "子丑寅卯辰巳午未申酉戌亥";
    private static final int A_FIRST_YEAR = 1984;

    /** A regular expression for a year's name. */
    static final String NAME = "[" + STEMS + "][" + BRANCHES + "]";

    private Sexagenary() {}

    /** The name of the lunar year that begins in a Western one. */
    static String nameOf(int year) {
        return "" + STEMS.charAt(Math.floorMod(year - A_FIRST_YEAR, STEMS.length()))
                + BRANCHES.charAt(Math.floorMod(year - A_FIRST_YEAR, BRANCHES.length()));
    }
}
