package org.baoku.files;

import java.io.IOException;
import java.nio.file.Path;
import org.baoku.model.Internal;

/** A quick look at whether a file will give a picture, which decodes no pixels. */
@Internal
public final class Legible {
    private Legible() {}

    public static boolean test(Path file) {
        try {
            FileKind kind = FileKind.of(file).orElse(null);
            if (kind == null || kind == FileKind.PDF) {
                return kind != null;
            }
            try (var reader = new PictureReader(file, kind)) {
                return !Header.of(file, kind, reader).frames().isEmpty() && !Truncation.isCutShort(file, kind);
            }
        } catch (IOException unreadable) {
            return false;
        }
    }
}
