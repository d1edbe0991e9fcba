package org.baoku.source.pictures;

import org.baoku.model.Bilingual;
import org.baoku.model.Texts;

/** One value, and where it was found. */
record Fact(String text, Origin origin) {
    enum Origin {
        XMP,
        IPTC,
        EXIF,
        CAPTION,
        FILE_NAME,
        FOLDER_NAME;

        Bilingual label() {
            return Texts.both("source.origin", name());
        }
    }
}
