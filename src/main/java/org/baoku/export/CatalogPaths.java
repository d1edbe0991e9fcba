package org.baoku.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.baoku.archive.Collection;
import org.baoku.model.Text;

/** The union catalogue's own rules for a record's classification paths. */
public final class CatalogPaths {
    private static final List<String> REQUIRED_BRANCHES = List.of("內容主題", "典藏機構與計畫");
    private static final int LEAST_LEVELS = 3;

    private CatalogPaths() {}

    /** What the catalogue's validator would reject in a collection's settings. */
    public static List<String> problems(Collection collection) {
        var problems = new ArrayList<String>();
        String place = "[collections.%s] in baoku.toml".formatted(collection.name());
        List<String> paths = collection.settings().catalog();
        for (String path : paths) {
            if (path.contains("：") && !path.contains(":")) {
                problems.add(
                        "%s: the catalog path \"%s\" has full-width colons. Use ASCII ones.".formatted(place, path));
            } else if (Arrays.stream(path.split(":", -1)).map(Text::trim).anyMatch(String::isEmpty)) {
                problems.add("%s: the catalog path \"%s\" has an empty level. Fill it in.".formatted(place, path));
            }
        }
        for (String branch : REQUIRED_BRANCHES) {
            if (paths.stream()
                    .noneMatch(path -> path.startsWith(branch + ":") && path.split(":", -1).length >= LEAST_LEVELS)) {
                problems.add(
                        "%s: the union catalogue wants a %s path of three or more levels. Add \"%2$s:…:…\" to catalog."
                                .formatted(place, branch));
            }
        }
        return problems;
    }
}
