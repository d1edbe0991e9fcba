package org.baoku.source.pictures;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.baoku.model.Internal;
import org.baoku.model.NaturalOrder;

/** Goes through a folder and those within it in the order of their names, passing over what no person put there. */
@Internal
public final class Listing {
    private static final Pattern SYSTEM = Pattern.compile("(?is)\\..*|~\\$.*|(eh)?thumbs\\.db|(desktop|picasa)\\.ini"
            + "|zbthumbnail\\.info|icon\r|__macosx|@eadir|#recycle|\\$recycle\\.bin|recycler|lost\\+found"
            + "|system volume information");

    private Listing() {}

    /**
     * Offers each file to a test until one passes, and says whether one did. A link to a folder counts as a file.
     *
     * @param unreadable is told of each folder that cannot be listed
     */
    static boolean anyFile(Path folder, Predicate<Path> test, Consumer<Path> unreadable) {
        for (Path entry : entries(folder, unreadable)) {
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                    ? anyFile(entry, test, unreadable)
                    : test.test(entry)) {
                return true;
            }
        }
        return false;
    }

    public static void forEachFile(Path folder, Consumer<Path> action, Consumer<Path> unreadable) {
        anyFile(
                folder,
                file -> {
                    action.accept(file);
                    return false;
                },
                unreadable);
    }

    private static List<Path> entries(Path folder, Consumer<Path> unreadable) {
        try (var entries = Files.list(folder)) {
            return entries.filter(entry -> !isPassedOver(entry))
                    .sorted(Comparator.comparing(Listing::name, NaturalOrder.TEXT))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            unreadable.accept(folder);
            return List.of();
        }
    }

    private static boolean isPassedOver(Path entry) {
        return SYSTEM.matcher(name(entry)).matches() || entry.toFile().isHidden() || isAnArchivesStore(entry);
    }

    /** An archive may lie among the pictures, and its own copies of them, closed ones too, are no part of the source. */
    private static boolean isAnArchivesStore(Path entry) {
        return name(entry).equals("files") && Files.exists(entry.resolveSibling("baoku.toml"));
    }

    private static String name(Path entry) {
        return String.valueOf(entry.getFileName());
    }
}
