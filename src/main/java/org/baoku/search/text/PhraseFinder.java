package org.baoku.search.text;

import java.util.List;
import org.baoku.model.Internal;

/** Follows the units of one text, and tells where a phrase ends among them. It keeps nothing of the text. */
@Internal
public final class PhraseFinder {
    public static final int NONE = -1;

    /** One place of a phrase: any of some units, or any word that starts with one of them. */
    public record Choice(List<String> units, boolean isStart) {
        private boolean takes(Units text) {
            for (int i = 0; i < units.size(); i++) {
                if (isStart ? text.startsWith(units.get(i)) : text.is(units.get(i))) {
                    return true;
                }
            }
            return false;
        }
    }

    private final List<Choice> phrase;

    /** At each length, the start of the match that has come so far, or none. */
    private final int[] starts;

    private int longest;

    public PhraseFinder(List<Choice> phrase) {
        this.phrase = phrase;
        starts = new int[phrase.size() + 1];
    }

    /** Takes the text's next unit, and gives the start of the match that it ends, or {@link #NONE}. */
    public int take(Units text) {
        starts[0] = text.start();
        int reached = 0;
        for (int length = Math.min(longest, phrase.size() - 1); length >= 0; length--) {
            boolean goesOn = starts[length] != NONE && phrase.get(length).takes(text);
            starts[length + 1] = goesOn ? starts[length] : NONE;
            if (goesOn && reached == 0) {
                reached = length + 1;
            }
        }
        longest = reached;
        return reached == phrase.size() ? starts[reached] : NONE;
    }
}
