package org.baoku.search.text;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.model.Internal;

/** A name given in two languages, such as {@code 小河(Tiểu Hà)}, names the person who has either half. */
@Internal
public final class PairedName {
    /** The second half has no Chinese and no digits, so that {@code 王明(記者)} and {@code 王明(1950)} stay whole. */
    private static final Pattern PAIR = Pattern.compile("([^()]+)\\(([^()\\d\\p{IsHan}]+)\\)");

    private PairedName() {}

    /** The name, and its halves if it has any. */
    public static Stream<String> forms(String name) {
        var pair = PAIR.matcher(name);
        return pair.matches() ? Stream.of(name, pair.group(1), pair.group(2)) : Stream.of(name);
    }
}
