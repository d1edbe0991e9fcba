package org.baoku.oai;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.ledger.OaiItems;
import org.baoku.ledger.OfferedCollection;
import org.baoku.ledger.Selection.Scope;
import org.baoku.model.Digest;
import org.jspecify.annotations.Nullable;

/**
 * The sets (§2.6): each collection, its years, and every level of its catalogue paths. Which sets a record is in follows
 * from its collection and year alone. A collection that is no longer harvested keeps the sets that it had, for its
 * tombstones.
 */
final class Sets {
    /** One set. A spec is ASCII, so a level with a Chinese name goes by a digest of that name. */
    record Named(String spec, String name) {}

    private final Map<String, OfferedCollection> collections = new LinkedHashMap<>();
    private final OaiItems items;
    private final Map<Scope, List<String>> specs = new HashMap<>();

    Sets(List<Collection> catalogued, List<OfferedCollection> offered, OaiItems items) {
        this.items = items;
        for (Collection collection : catalogued) {
            List<String> formats = offered.stream()
                    .filter(it -> it.name().equals(collection.name()))
                    .flatMap(it -> it.formats().stream())
                    .toList();
            var settings = collection.settings();
            collections.put(
                    settings.name(),
                    new OfferedCollection(settings.name(), settings.title(), settings.catalog(), formats));
        }
        offered.forEach(collection -> collections.putIfAbsent(collection.name(), collection));
    }

    boolean isEmpty() {
        return collections.isEmpty();
    }

    List<Named> all() {
        return collections.values().stream()
                .flatMap(collection -> Stream.concat(
                        setsOf(collection, null).stream(),
                        items.years(collection.name()).stream().flatMap(year -> setsOf(collection, year).stream())))
                .distinct()
                .toList();
    }

    /** The specs for a record's header: the lowest level of each branch that it is in, which implies those above. */
    List<String> specsOf(String collection, @Nullable Integer year) {
        return specs.computeIfAbsent(new Scope(collection, year), scope -> {
            List<String> all = Stream.ofNullable(collections.get(collection))
                    .flatMap(offered -> setsOf(offered, year).stream())
                    .map(Named::spec)
                    .distinct()
                    .toList();
            return all.stream()
                    .filter(spec -> all.stream().noneMatch(it -> it.startsWith(spec + ":")))
                    .toList();
        });
    }

    /** Where the records of a set are, in one format. An empty spec stands for the whole repository. */
    List<Scope> scopesOf(String spec, Prefix prefix) {
        var scopes = new ArrayList<Scope>();
        for (OfferedCollection collection : collections.values()) {
            if (!collection.formats().contains(prefix.id())) {
                continue;
            }
            if (spec.isEmpty() || isIn(spec, collection, null)) {
                scopes.add(new Scope(collection.name(), null));
            } else {
                items.years(collection.name()).stream()
                        .filter(year -> isIn(spec, collection, year))
                        .forEach(year -> scopes.add(new Scope(collection.name(), year)));
            }
        }
        return scopes;
    }

    private static boolean isIn(String spec, OfferedCollection collection, @Nullable Integer year) {
        return setsOf(collection, year).stream().anyMatch(set -> set.spec.equals(spec));
    }

    private static List<Named> setsOf(OfferedCollection collection, @Nullable Integer year) {
        String title = collection.title();
        var sets = new ArrayList<>(List.of(new Named(collection.name(), title)));
        if (year != null) {
            sets.add(new Named(collection.name() + ":" + year, title + " " + year + "年"));
        }
        for (String path : Collection.catalogPaths(collection.catalog(), year)) {
            Named above = null;
            for (String level : path.split(":", -1)) {
                String segment = level.matches("[A-Za-z0-9_-]+")
                        ? level
                        : Digest.of(level).substring(0, 8);
                // No collection's name has a dot, so a catalogue's branch cannot be taken for one.
                above = above == null
                        ? new Named("catalog." + segment, level)
                        : new Named(above.spec + ":" + segment, above.name + ":" + level);
                sets.add(above);
            }
        }
        return sets;
    }
}
