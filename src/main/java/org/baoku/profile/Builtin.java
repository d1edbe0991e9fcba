package org.baoku.profile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The profiles, vocabularies and examples that the jar carries. */
public final class Builtin {
    private static final String ROOT = "org/baoku/builtin/";

    private Builtin() {}

    public static Optional<String> text(String path) {
        return bytes(path).map(bytes -> new String(bytes, UTF_8));
    }

    /** The paths of all the files under a folder, from that folder. */
    public static List<String> list(String folder) {
        try {
            Path code = Path.of(Builtin.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(code)) {
                return filesUnder(code.resolve(ROOT + folder));
            }
            try (var jar = FileSystems.newFileSystem(code)) {
                return filesUnder(jar.getPath(ROOT + folder));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read Baoku's own jar", e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException("Cannot find Baoku's own jar", e);
        }
    }

    /** Copies all that is under a folder into another on the disk. */
    public static void copy(String folder, Path target) {
        try {
            for (String path : list(folder)) {
                Files.createDirectories(target.resolve(path).getParent());
                Files.write(target.resolve(path), bytes(folder + "/" + path).orElseThrow());
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write into " + target, e);
        }
    }

    static List<String> filesUnder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (var paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    private static Optional<byte[]> bytes(String path) {
        try (InputStream in = Builtin.class.getResourceAsStream("/" + ROOT + path)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + path + " from Baoku's own jar", e);
        }
    }
}
