package org.baoku.files.formats;

import com.drew.imaging.ImageProcessingException;
import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.imaging.png.PngMetadataReader;
import com.drew.imaging.tiff.TiffMetadataReader;
import com.drew.metadata.Metadata;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.baoku.model.Internal;

/** Reads the EXIF, IPTC and XMP that a picture carries. */
@Internal
public final class EmbeddedMetadata {
    private EmbeddedMetadata() {}

    /** Empty if the file is of no kind that an archive takes. Metadata that is damaged counts as none. */
    public static Optional<Metadata> of(Path file) throws IOException {
        return FileKind.of(file).map(kind -> of(file, kind));
    }

    static Metadata of(Path file, FileKind kind) {
        try {
            return switch (kind) {
                case JPEG -> JpegMetadataReader.readMetadata(file.toFile());
                case PNG -> PngMetadataReader.readMetadata(file.toFile());
                case TIFF -> TiffMetadataReader.readMetadata(file.toFile());
                case JP2, PDF -> new Metadata();
            };
        } catch (IOException | ImageProcessingException | RuntimeException | OutOfMemoryError damaged) {
            // A false length in a header can ask for any amount of memory.
            return new Metadata();
        }
    }
}
