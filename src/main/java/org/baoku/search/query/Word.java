package org.baoku.search.query;

import java.util.List;
import org.baoku.model.Internal;
import org.baoku.search.text.Plurals;
import org.baoku.search.text.Units;

/**
 * One of the {@link Units} of a query.
 *
 * @param afterHyphen whether just a hyphen stands between it and the word before
 */
@Internal
public record Word(String unit, Reach reach, boolean afterHyphen) {
    /** Which words of a text it stands for. */
    public enum Reach {
        ITSELF,
        PLURALS,
        /** All that start with it. */
        START
    }

    public static Word exactly(String unit) {
        return new Word(unit, Reach.ITSELF, false);
    }

    public boolean isStart() {
        return reach == Reach.START;
    }

    /** The units that it matches, or that start those. */
    public List<String> forms() {
        return reach == Reach.PLURALS ? Plurals.formsOf(unit) : List.of(unit);
    }

    boolean isBreak() {
        return unit.equals(Units.BREAK);
    }
}
