package org.baoku.search.text;

import java.util.Collection;
import java.util.Iterator;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.baoku.model.Internal;

/** Gives Lucene the units of a field's values, once. An empty position after each value keeps phrases inside it. */
@Internal
public final class UnitStream extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
    private final char[] buffer = term.resizeBuffer(2 * Units.LONGEST_WORD);
    private final Iterator<String> values;
    private Units units = new Units("");

    public UnitStream(Collection<String> values) {
        this.values = values.iterator();
    }

    @Override
    public boolean incrementToken() {
        int increment = 1;
        while (!units.next()) {
            if (!values.hasNext()) {
                return false;
            }
            units = new Units(values.next());
            increment = 2;
        }
        term.setLength(units.copyTo(buffer));
        step.setPositionIncrement(increment);
        return true;
    }
}
