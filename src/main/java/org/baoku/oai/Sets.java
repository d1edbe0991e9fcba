package org.baoku.oai;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.ledger.PublicRecords;
import org.baoku.ledger.Selection.Scope;
import org.baoku.model.Digest;
import org.jspecify.annotations.Nullable;

/**
 * The sets (§2.6): each collection, its years, and every level of its catalogue paths. Which sets a record is in follows
 * from its collection and year alone.
 */
final class Sets {
    /** One set. A spec is ASCII, so a level with a Chinese name goes by a digest of that name. */
    record Named(String spec, String name) {}

    private final List<Collection> collections;
    private final PublicRecords records;
    private final Map<Scope, List<String>> specs = new HashMap<>();

    Sets(List<Collection> collections, PublicRecords records) {
        this.collections = collections;
        this.records = records;
    }

    List<Named> all() {
        return collections.stream()
                .flatMap(collection -> Stream.concat(
                        setsOf(collection, null).stream(),
                        records.years(collection.name()).stream().flatMap(year -> setsOf(collection, year).stream())))
                .distinct()
                .toList();
    }

    /** The specs for a record's header: its collection, and the lowest level of each branch that it is in. */
    List<String> specsOf(Collection collection, @Nullable Integer year) {
        return specs.computeIfAbsent(new Scope(collection.name(), year), scope -> {
            List<String> all = setsOf(collection, year).stream()
                    .map(Named::spec)
                    .distinct()
                    .toList();
            return all.stream()
                    .filter(spec ->
                            spec.equals(collection.name()) || all.stream().noneMatch(it -> it.startsWith(spec + ":")))
                    .toList();
        });
    }

    /** Where the records of a set are. An empty spec stands for the whole repository. */
    List<Scope> scopesOf(String spec) {
        var scopes = new ArrayList<Scope>();
        for (Collection collection : collections) {
            if (spec.isEmpty() || isIn(spec, collection, null)) {
                scopes.add(new Scope(collection.name(), null));
            } else {
                records.years(collection.name()).stream()
                        .filter(year -> isIn(spec, collection, year))
                        .forEach(year -> scopes.add(new Scope(collection.name(), year)));
            }
        }
        return scopes;
    }

    private static boolean isIn(String spec, Collection collection, @Nullable Integer year) {
        return setsOf(collection, year).stream().anyMatch(set -> set.spec.equals(spec));
    }

    private static List<Named> setsOf(Collection collection, @Nullable Integer year) {
        String title = collection.settings().title();
        var sets = new ArrayList<>(List.of(new Named(collection.name(), title)));
        if (year != null) {
            sets.add(new Named(collection.name() + ":" + year, title + " " + year + "年"));
        }
        for (String path : collection.catalogPaths(year)) {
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
