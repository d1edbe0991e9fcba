package org.baoku.config;

import java.util.List;
import org.baoku.model.Internal;

/** The columns that a setting is for: {@code true} is all of them, and a list is those that it names. */
@Internal
public record Columns(boolean all, List<String> named) {
    public static final Columns NONE = new Columns(false, List.of());

    public Columns {
        named = List.copyOf(named);
    }

    public boolean includes(String column) {
        return all || named.contains(column);
    }
}
