package org.baoku.search;

import org.baoku.model.Internal;
import org.baoku.search.text.Fold;

/** The search's folding of case, width, accents and Chinese variants, for texts that are not in its index. */
@Internal
public final class Folding {
    private Folding() {}

    public static String of(String text) {
        return Fold.text(text);
    }
}
