package org.baoku.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.format.DacWriter;
import org.baoku.format.Format;
import org.baoku.format.Publication;
import org.baoku.format.RecordWriter;
import org.baoku.format.Xml;
import org.baoku.format.XmlEncoding;

/** Writes each record to {@code COLLECTION/YEAR/ID.xml}, and for DAC its thumbnail beside that. */
record RecordFiles(Archive archive, Format format, XmlEncoding encoding, FileNames names, Destination destination) {
    /** Says whether a thumbnail was written too. */
    boolean write(Publication publication) throws IOException {
        String id = publication.key().id();
        String stem = names.of(id);
        try {
            return write(publication, stem);
        } catch (FileAlreadyExistsException taken) {
            return write(publication, FileNames.distinct(stem, id));
        }
    }

    private boolean write(Publication publication, String stem) throws IOException {
        String folder = names.folder(publication.record().header());
        Optional<Path> thumbnail = format == Format.DAC ? thumbnail(publication) : Optional.empty();
        try (OutputStream out = destination.create(folder + stem + "." + format.extension())) {
            if (format == Format.DAC) {
                try (var xml = new Xml(out, encoding)) {
                    DacWriter.write(publication, thumbnail.map(file -> stem + ".jpg"), xml);
                }
            } else {
                new RecordWriter(archive, encoding).write(publication, format, out);
            }
        }
        if (thumbnail.isPresent()) {
            try (OutputStream out = destination.create(folder + stem + ".jpg")) {
                Files.copy(thumbnail.get(), out);
            }
        }
        return thumbnail.isPresent();
    }

    private Optional<Path> thumbnail(Publication publication) {
        return publication.pictures().stream()
                .findFirst()
                .map(picture -> archive.files()
                        .thumbnail(picture.sha256(), picture.pages().getFirst().number()));
    }
}
