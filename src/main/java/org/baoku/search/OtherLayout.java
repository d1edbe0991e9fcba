package org.baoku.search;

import java.io.IOException;
import org.baoku.model.Internal;

/** The index is sound, but another version of Baoku made it, and it must be made anew. */
@Internal
public final class OtherLayout extends IOException {
    private static final long serialVersionUID = 1;

    OtherLayout(String message) {
        super(message);
    }
}
