package org.baoku.export;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.model.Texts;

/** The union catalogue's own rules for a record's classification paths. */
public final class CatalogPaths {
    private static final List<String> REQUIRED_BRANCHES = List.of("內容主題", "典藏機構與計畫");
    private static final int LEAST_LEVELS = 3;

    private CatalogPaths() {}

    /** What the catalogue's validator would reject in a collection's settings. */
    public static List<String> problems(Collection collection) {
        return obstacles(collection).stream()
                .map(obstacle -> obstacle.describe().en())
                .toList();
    }

    static List<Obstacle> obstacles(Collection collection) {
        List<String> paths = collection.settings().catalog();
        Stream<Bilingual> missing = REQUIRED_BRANCHES.stream()
                .filter(branch -> paths.stream()
                        .noneMatch(path -> path.startsWith(branch + ":") && path.split(":", -1).length >= LEAST_LEVELS))
                .map(branch -> Texts.both("delivery.noPath", branch));
        return Stream.concat(paths.stream().flatMap(path -> mistakeIn(path).stream()), missing)
                .map(what -> new Obstacle(Obstacle.Kind.CATALOG, collection.name(), what, List.of()))
                .toList();
    }

    @Internal
    public static Optional<Bilingual> mistakeIn(String path) {
        if (path.contains("：") && !path.contains(":")) {
            return Optional.of(Texts.both("delivery.wideColons", path));
        }
        boolean hasEmptyLevel =
                Arrays.stream(path.split(":", -1)).map(Text::trim).anyMatch(String::isEmpty);
        return hasEmptyLevel ? Optional.of(Texts.both("delivery.emptyLevel", path)) : Optional.empty();
    }
}
