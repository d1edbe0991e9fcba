package org.baoku.files.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.baoku.files.pdf.PdfFile;
import org.baoku.files.pixels.Pages;
import org.baoku.model.Internal;

/** The kinds of file that an archive takes, told by their first bytes and never by their names. */
@Internal
public enum FileKind {
    JPEG("image/jpeg", "\u00FF\u00D8\u00FF"),
    PNG("image/png", "\u0089PNG\r\n\u001A\n"),
    TIFF("image/tiff", "II*\0", "MM\0*", "II+\0", "MM\0+"),
    JP2("image/jp2", "\0\0\0\fjP  "),
    PDF("application/pdf", "%PDF-");

    private final String mediaType;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> signatures;

    FileKind(String mediaType, String... signatures) {
        this.mediaType = mediaType;
        this.signatures = List.of(signatures);
    }

    public static Optional<FileKind> of(Path file) throws IOException {
        try (var in = Files.newInputStream(file)) {
            var start = new String(in.readNBytes(8), ISO_8859_1);
            return Arrays.stream(values())
                    .filter(kind -> kind.signatures.stream().anyMatch(start::startsWith))
                    .findFirst();
        }
    }

    public String mediaType() {
        return mediaType;
    }

    public Pages open(Path file) throws IOException {
        return this == PDF ? PdfFile.open(file) : new PictureFile(file, this);
    }

    /** Whether a file of this kind ends too soon. */
    public boolean isCutShort(Path file) throws IOException {
        return Truncation.isCutShort(file, this);
    }
}
