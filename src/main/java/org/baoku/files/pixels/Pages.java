package org.baoku.files.pixels;

import java.io.Closeable;
import org.baoku.model.Internal;

/** The pages of one open file. It serves one thread at a time. */
@Internal
public interface Pages extends Closeable {
    int count();

    /** Finds out all about a page short of its pixels. The first is 1. */
    PagePicture page(int number) throws UnreadablePage;
}
