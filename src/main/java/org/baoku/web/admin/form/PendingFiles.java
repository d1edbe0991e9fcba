package org.baoku.web.admin.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.imports.Trays;
import org.baoku.model.StoredFile;
import org.baoku.model.Text;
import org.baoku.scantext.SidecarNames;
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
     * Keeps the uploads of one field, and gives the names to add to it. The text of one of its scans gets no name
     * there, and is put beside that scan.
     */
    List<String> keep(List<Form.Upload> uploads, List<String> inItsField, List<StoredFile> stored) throws IOException {
        var scans = new LinkedHashMap<String, String>();
        inItsField.stream().filter(name -> isTaken(name, stored)).forEach(name -> scans.put(name, name));
        var names = new ArrayList<String>();
        for (Form.Upload upload : uploads) {
            if (!SidecarNames.endsAsText(upload.name())) {
                keep(upload, inItsField, stored).ifPresent(name -> {
                    names.add(name);
                    scans.put(Text.clean(upload.name()), name);
                });
            }
        }
        for (Form.Upload upload : uploads) {
            if (SidecarNames.endsAsText(upload.name()) && !keepBeside(upload, scans)) {
                keep(upload, inItsField, stored).ifPresent(names::add);
            }
        }
        return names;
    }

    /** The map gives each scan's name in the record, by the name that its text would be called after. */
    private boolean keepBeside(Form.Upload text, Map<String, String> scans) throws IOException {
        boolean kept = false;
        for (var scan : scans.entrySet()) {
            Optional<String> ending = SidecarNames.endingFor(scan.getKey(), Text.clean(text.name()));
            if (ending.isPresent()) {
                Path tray = openTray();
                Path place = tray.resolve(scan.getValue().replace('\\', '/') + ending.get())
                        .normalize();
                if (place.startsWith(tray.normalize())) {
                    Files.createDirectories(Objects.requireNonNull(place.getParent()));
                    Files.copy(text.content(), place, StandardCopyOption.REPLACE_EXISTING);
                    kept = true;
                }
            }
        }
        return kept;
    }

    private Path openTray() throws IOException {
        if (folder.isEmpty()) {
            folder = Optional.of(trays.create());
        }
        return folder.orElseThrow();
    }

    /**
     * Keeps an upload, and gives the name that it has from now on. It replaces a file of its name only in the field
     * that it was chosen for; one of any other field is left alone, and the upload gets a number.
     */
    private Optional<String> keep(Form.Upload upload, List<String> inItsField, List<StoredFile> stored)
            throws IOException {
        String plain = Text.clean(upload.name()).replaceAll("[\\p{Cntrl}、；;:]|^[.-]", "_");
        String name = plain;
        for (int number = 2; !inItsField.contains(name) && isTaken(name, stored); number++) {
            name = plain.replaceFirst("(\\.[^.]*)?$", "-" + number + "$0");
        }
        Path tray = openTray();
        try {
            if (!name.isEmpty() && name.getBytes(UTF_8).length <= 255) {
                Files.move(upload.content(), tray.resolve(name), StandardCopyOption.REPLACE_EXISTING);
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
