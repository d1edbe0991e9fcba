package org.baoku.imports;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.disk.Disk;
import org.baoku.files.ZipUnpacker;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Text;

/**
 * The files of one upload. With a table, the ZIP or the folder has its scans; without one, it is the source.
 *
 * @param table it may be a ZIP too
 * @param folder the files of a folder, each named by its path
 */
@Internal
public record UploadedFiles(Optional<Item> table, Optional<Item> zip, List<Item> folder) {
    private static final Pattern ZIP = Pattern.compile("(?i)\\.zip$");
    private static final Pattern TABLE = Pattern.compile("(?is)[^.~].*\\.(csv|tsv|xlsx?|xlsm|ods|mdb|accdb|sqlite3?)");
    private static final int LONGEST_NAME = 200;

    /** A file, with the name that its sender gave it. */
    public record Item(String name, Path content) {}

    /** Takes over the source. If that is refused, nothing stays. */
    public Import open(Archive archive, String author) throws IOException {
        if (table.isEmpty() && zip.isEmpty() && folder.isEmpty()) {
            throw Refusal.of("import.chooseTableToImport");
        }
        Path tray = new Trays(archive).create();
        try {
            Optional<Item> plain = table.filter(item -> !ZIP.matcher(item.name).find());
            Optional<Item> unpacked =
                    plain.isPresent() ? Optional.empty() : Optional.of(unpack(table.or(() -> zip), tray));
            Optional<Item> within = unpacked.isPresent() ? onlyTableIn(unpacked.get().content) : Optional.empty();
            Item source = plain.or(() -> within).or(() -> unpacked).orElseThrow();
            Files.move(source.content, tray.resolve(Import.TABLE));
            var label = new Import.Label(author, Text.cut(Text.clean(source.name), LONGEST_NAME), "", "", null);
            Import upload = Import.labelled(archive, tray, label);
            return within.isPresent() ? upload.withFiles(unpacked.orElseThrow().content) : upload;
        } catch (IOException | RuntimeException e) {
            Disk.delete(tray);
            throw e;
        }
    }

    /** Gives an upload the scans, if there are any, in place of those that it had. A refusal leaves it as it was. */
    public Import scansInto(Import upload) throws IOException {
        return zip.isEmpty() && folder.isEmpty() ? upload : upload.withFiles(unpack(zip, upload.folder()).content);
    }

    /** A ZIP, or else the folder, as a new folder in a tray. */
    private Item unpack(Optional<Item> archive, Path tray) throws IOException {
        Path into = tray.resolve("files-" + UUID.randomUUID());
        Path top = archive.isPresent() ? new ZipUnpacker().unpack(archive.get().content, into) : gather(into);
        String name = top.equals(into)
                ? archive.map(item -> ZIP.matcher(item.name).replaceFirst("")).orElse("pictures")
                : String.valueOf(top.getFileName());
        return new Item(name, top);
    }

    private Path gather(Path into) throws IOException {
        for (Item item : folder) {
            try {
                Path place = into.resolve(String.join("/", steps(item)));
                Files.createDirectories(Objects.requireNonNull(place.getParent()));
                Files.move(item.content, place);
            } catch (FileAlreadyExistsException | InvalidPathException e) {
                Disk.delete(into);
                throw Refusal.because(e, "import.nameInFolder", item.name);
            }
        }
        List<Path> top = children(into);
        return top.size() == 1 && Files.isDirectory(top.getFirst()) ? top.getFirst() : into;
    }

    /** Steps that lead only downwards, on any system. */
    private static List<String> steps(Item item) {
        List<String> steps = List.of(item.name.split("[/\\\\]", -1));
        if (steps.stream().anyMatch(step -> step.matches("(?s)[. ]*|[A-Za-z]:.*|.*\\p{Cc}.*"))) {
            throw new InvalidPathException(item.name, "It leaves its folder");
        }
        return steps;
    }

    /** A folder with one table at its top is that table and its scans. */
    private static Optional<Item> onlyTableIn(Path top) throws IOException {
        List<Item> tables = children(top).stream()
                .map(file -> new Item(String.valueOf(file.getFileName()), file))
                .filter(item -> TABLE.matcher(item.name).matches() && Files.isRegularFile(item.content))
                .toList();
        return tables.size() == 1 ? Optional.of(tables.getFirst()) : Optional.empty();
    }

    private static List<Path> children(Path parent) throws IOException {
        try (Stream<Path> entries = Files.list(parent)) {
            return entries.toList();
        }
    }
}
