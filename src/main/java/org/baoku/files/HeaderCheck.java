package org.baoku.files;

import java.io.IOException;
import java.nio.file.Path;
import org.baoku.files.formats.FileKind;
import org.baoku.files.pixels.Pages;
import org.baoku.model.Internal;

/** Tells, without decoding any pixels, whether a file is likely to show. */
@Internal
public final class HeaderCheck {
    private HeaderCheck() {}

    /** Whether it is of a known kind, is not cut short or encrypted, and has a first page that this computer can read. */
    public static boolean test(Path file) {
        try (Pages pages = FileStore.pagesOf(file)) {
            pages.page(1);
            return !FileKind.of(file).orElseThrow().isCutShort(file);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
