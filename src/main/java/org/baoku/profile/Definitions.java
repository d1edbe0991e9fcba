package org.baoku.profile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;

/**
 * Finds definitions: in the archive's folder first, then in the jar.
 *
 * @param unsaved taken to be in that folder already
 */
public record Definitions(Path folder, @Internal List<Definition> unsaved) {
    /** The folders of an archive that hold its own definitions. */
    public static final List<String> FOLDERS = List.of("rml", "shapes", "queries", "ontology");

    public Definitions(Path folder) {
        this(folder, List.of());
    }

    public Optional<Definition> find(String path) {
        return unsaved.stream()
                .filter(file -> file.path().equals(path))
                .findFirst()
                .or(() -> own(path).or(() -> Builtin.text(path)).map(text -> new Definition(path, text)));
    }

    public Definition get(String path) {
        return find(path).orElseThrow(() -> Refusal.of("profile.fileMissing", folder.resolve(path)));
    }

    /** The names of the files under a folder, built in or not. */
    public List<String> list(String under) {
        return Stream.concat(Builtin.list(under).stream(), listOwn(under).stream())
                .distinct()
                .sorted()
                .toList();
    }

    public List<String> listOwn(String under) {
        try {
            return Builtin.filesUnder(folder.resolve(under));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + folder.resolve(under), e);
        }
    }

    /** Changes whenever one of the archive's own definitions does. */
    public String stamp() {
        var stamp = new StringBuilder();
        for (String under : FOLDERS) {
            for (String name : listOwn(under)) {
                var file = folder.resolve(under).resolve(name).toFile();
                stamp.append(file).append(file.lastModified()).append(':').append(file.length());
            }
        }
        return stamp.toString();
    }

    private Optional<String> own(String path) {
        Path file = folder.resolve(path);
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Files.readString(file).replaceFirst("^\uFEFF", ""));
        } catch (CharacterCodingException e) {
            throw Refusal.because(e, "profile.notUtf8", file);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file, e);
        }
    }
}
