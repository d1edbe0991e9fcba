package org.baoku.source.pictures;

import com.drew.metadata.Metadata;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.baoku.files.formats.EmbeddedMetadata;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowReader;

/**
 * A folder of pictures and PDFs, with a row for each, at any depth.
 *
 * @param name what messages call it. It counts as the outermost folder's name, for a title or a date.
 * @param remarks what was worked out in choosing to read it so
 */
@Internal
public record PictureFolder(Path folder, String name, List<Bilingual> remarks) implements RowReader {
    /** A camera's raw file begins as a TIFF does, and is none. */
    private static final Pattern RAW = Pattern.compile("(?is).*\\.(arw|cr2|dng|erf|nef|nrw|pef|sr2|srw|3fr|iiq)");

    public static boolean holdsPictures(Path folder) {
        return Listing.anyFile(folder, file -> isPicture(folder, file), unreadable -> {});
    }

    /** Whether a picture's own tags say that a camera took it, or that a person has captioned it. */
    public static boolean isPhotograph(Path file) {
        try {
            return EmbeddedMetadata.of(file)
                    .map(Tags::new)
                    .filter(tags -> new Description(tags, new Names(List.of(), "")).isOfPhotograph())
                    .isPresent();
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Whether a file is a picture or a PDF, by its content, and lies within the folder. */
    public static boolean isPicture(Path folder, Path file) {
        try {
            return metadata(folder, file).isPresent();
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public String describe() {
        return name;
    }

    @Override
    public Optional<Path> filesFolder() {
        return Optional.of(folder);
    }

    @Override
    public void read(Output out) {
        var rows = new PictureRows(folder, name, out);
        Listing.forEachFile(folder, file -> read(file, rows), rows::unreadable);
        rows.finish();
        remarks.forEach(out::detected);
    }

    private void read(Path file, PictureRows rows) {
        try {
            metadata(folder, file).ifPresentOrElse(metadata -> rows.add(file, metadata), () -> rows.other(file));
        } catch (IOException e) {
            rows.unreadable(file);
        }
    }

    /** Empty for what is no picture, and for a link that leads out of the folder. */
    private static Optional<Metadata> metadata(Path folder, Path file) throws IOException {
        boolean mayBePicture = Files.isRegularFile(file)
                && !RAW.matcher(file.toString()).matches()
                && file.toRealPath().startsWith(folder.toRealPath());
        return mayBePicture ? EmbeddedMetadata.of(file) : Optional.empty();
    }
}
