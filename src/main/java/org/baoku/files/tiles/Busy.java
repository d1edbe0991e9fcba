package org.baoku.files.tiles;

import java.io.IOException;
import org.baoku.model.Internal;

/** Too many pictures are being made for this one to be had in time. Asking again later will do. */
@Internal
public final class Busy extends IOException {
    private static final long serialVersionUID = 1;
}
