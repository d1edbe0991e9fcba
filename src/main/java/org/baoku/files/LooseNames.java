package org.baoku.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * Finds files whatever the case of their names, however their accents are composed, and by their {@link ListedName}.
 * Lists each folder once.
 */
final class LooseNames {
    private final Map<Path, Map<String, List<Path>>> listings = new ConcurrentHashMap<>();

    /** The entry of exactly this name if there is one, or else all that a person would read as it. */
    List<Path> matches(Path folder, String name) {
        Path exact = folder.resolve(name);
        if (Files.exists(exact)) {
            return List.of(exact);
        }
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        return listings.computeIfAbsent(folder, LooseNames::list).getOrDefault(key(name), List.of());
    }

    private static Map<String, List<Path>> list(Path folder) {
        try (var entries = Files.list(folder)) {
            return entries.filter(Files::exists)
                    .collect(Collectors.groupingBy(entry -> key(String.valueOf(entry.getFileName()))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String key(String name) {
        return Normalizer.normalize(ListedName.of(name.strip()), Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT);
    }
}
