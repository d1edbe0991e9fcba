package org.baoku.web.site.reconcile;

import java.util.Arrays;
import org.baoku.search.WholeNames;

/** How like other names one is: by the pairs of neighbouring characters that they share, once folded. */
final class NameSimilarity {
    /** Two characters of a name of three give a half. */
    static final double LEAST = 0.4;

    private static final char END = ' ';

    private final String key;
    private final int[] pairs;

    NameSimilarity(String name) {
        key = WholeNames.key(name);
        pairs = pairs(key);
    }

    /** From 0 to 1, by Dice's coefficient. The other name is given as its {@link WholeNames#key}. */
    double to(String other) {
        int[] others = pairs(other);
        int shared = 0;
        for (int i = 0, j = 0; i < pairs.length && j < others.length; ) {
            int order = Integer.compare(pairs[i], others[j]);
            shared += order == 0 ? 1 : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return key.isEmpty() ? 0 : 2.0 * shared / (pairs.length + others.length);
    }

    boolean is(String other) {
        return !key.isEmpty() && key.equals(other);
    }

    boolean starts(String other) {
        return !key.isEmpty() && other.startsWith(key);
    }

    boolean isIn(String other) {
        return key.length() > 1 && other.contains(key);
    }

    /** In order. The first and the last character each pair with the name's end too. */
    private static int[] pairs(String key) {
        String padded = END + key + END;
        int[] pairs = new int[padded.length() - 1];
        Arrays.setAll(pairs, i -> padded.charAt(i) << Character.SIZE | padded.charAt(i + 1));
        Arrays.sort(pairs);
        return pairs;
    }
}
