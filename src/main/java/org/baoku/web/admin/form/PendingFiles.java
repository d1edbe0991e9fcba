package org.baoku.web.admin.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.imports.Trays;
import org.baoku.model.StoredFile;
import org.baoku.model.Text;
import org.baoku.web.admin.gate.Form;

/** The files chosen in a form that is not saved yet. They wait in a tray, so a form that comes back still has them. */
public final class PendingFiles {
    private final Trays trays;
    private final List<String> refused = new ArrayList<>();
    private Optional<Path> folder;

    PendingFiles(Trays trays, String tray) {
        this.trays = trays;
        this.folder = trays.find(tray);
    }

    /** What the form sends back, to find them again. */
    public String tray() {
        return folder.map(Trays::nameOf).orElse("");
    }

    Optional<Path> folder() {
        return folder;
    }

    /** The names that this system cannot give a file. */
    List<String> refused() {
        return refused;
    }

    boolean has(String name) {
        return folder.stream()
                .flatMap(tray -> Stream.ofNullable(tray.toFile().list()))
                .flatMap(Stream::of)
                .anyMatch(name::equals);
    }

    /**
     * Keeps an upload, and gives the name that it has from now on. It replaces a file of its name only in the field
     * that it was chosen for; one of any other field is left alone, and the upload gets a number.
     */
    Optional<String> keep(Form.Upload upload, List<String> inItsField, List<StoredFile> stored) throws IOException {
        String plain = Text.clean(upload.name()).replaceAll("[\\p{Cntrl}、；;:]|^[.-]", "_");
        String name = plain;
        for (int number = 2; !inItsField.contains(name) && isTaken(name, stored); number++) {
            name = plain.replaceFirst("(\\.[^.]*)?$", "-" + number + "$0");
        }
        if (folder.isEmpty()) {
            folder = Optional.of(trays.create());
        }
        try {
            if (!name.isEmpty() && name.getBytes(UTF_8).length <= 255) {
                Files.move(upload.content(), folder.orElseThrow().resolve(name), StandardCopyOption.REPLACE_EXISTING);
                return Optional.of(name);
            }
            refused.add(upload.name());
        } catch (InvalidPathException unspellable) {
            refused.add(upload.name());
        }
        return Optional.empty();
    }

    private boolean isTaken(String name, List<StoredFile> stored) {
        return has(name) || stored.stream().anyMatch(file -> file.name().equalsIgnoreCase(name));
    }
}
