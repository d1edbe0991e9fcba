package org.baoku.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.baoku.ledger.Holdings;
import org.baoku.ledger.RecordState;
import org.baoku.model.Internal;

/**
 * The collections whose records in the ledger do not follow the settings, the profiles or this release.
 *
 * @param recipes what each collection in the settings should follow
 * @param behind those that a remap would change
 * @param unvouched those of them whose records would now be written otherwise than their datestamps say
 */
@Internal
public record Drift(Map<String, String> recipes, List<String> behind, List<String> unvouched) {
    static Drift between(List<Collection> collections, Holdings holdings) {
        Map<String, String> recipes =
                collections.stream().collect(Collectors.toMap(Collection::name, Collection::recipe));
        var behind = new ArrayList<String>();
        var unvouched = new ArrayList<String>();
        for (String name : holdings.collections()) {
            String wanted = recipes.getOrDefault(name, RecordState.SHELVED);
            List<String> others = holdings.recipes(name).stream()
                    .filter(recipe -> !recipe.equals(wanted))
                    .toList();
            if (!others.isEmpty()) {
                behind.add(name);
            }
            if (others.stream().anyMatch(it -> !it.equals(RecordState.SHELVED) && !Recipes.presentAlike(it, wanted))) {
                unvouched.add(name);
            }
        }
        return new Drift(recipes, List.copyOf(behind), List.copyOf(unvouched));
    }

    /** The collections that still have published or held records, but no settings. */
    public List<String> removed() {
        return behind.stream().filter(name -> !recipes.containsKey(name)).toList();
    }
}
