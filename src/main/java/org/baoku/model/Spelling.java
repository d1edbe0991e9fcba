package org.baoku.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Suggests what a mistyped name was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** A sentence that names the nearest of the known names, or nothing if none is known. */
    public static String suggest(String typed, Collection<String> known) {
        return suggestion(typed, known).en();
    }

    /** The same, in both languages. */
    @Internal
    public static Bilingual suggestion(String typed, Collection<String> known) {
        String lower = typed.toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(lower, name.toLowerCase(Locale.ROOT))))
                .map(name -> Texts.both("common.didYouMean", name))
                .orElse(Bilingual.same(""));
    }

    private static int distance(String a, String b) {
        int[] edits = new int[b.length() + 1];
        for (int j = 0; j <= b.length(); j++) {
            edits[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = edits[0];
            edits[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = edits[j];
                edits[j] = Math.min(replaced, Math.min(edits[j], edits[j - 1]) + 1);
            }
        }
        return edits[b.length()];
    }
}
