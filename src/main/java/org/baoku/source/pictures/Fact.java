package org.baoku.source.pictures;

/** One value, and where it was found. */
record Fact(String text, Origin origin) {
    enum Origin {
        XMP("XMP"),
        IPTC("IPTC"),
        EXIF("EXIF"),
        CAPTION("captions"),
        FILE_NAME("file names"),
        FOLDER_NAME("folder names");

        private final String label;

        Origin(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }
}
