package org.baoku.files;

import org.baoku.model.Internal;

/** Writes a file's name for a cell that lists several, where 、, ; and | would split it. */
@Internal
public final class ListedName {
    private ListedName() {}

    /** Each such mark gives way to one that looks like it, and {@link SuppliedFiles} takes the two for the same. */
    public static String of(String name) {
        return name.replace('、', '､').replace('；', '﹔').replace(';', '﹔').replace('|', '¦');
    }
}
