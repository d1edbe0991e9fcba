package org.baoku.archive;

import java.lang.reflect.RecordComponent;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.baoku.config.NoPartInRecords;
import org.baoku.config.Settings;
import org.baoku.model.Digest;
import org.baoku.profile.Access;
import org.jspecify.annotations.Nullable;

/**
 * Digests all that decides what the public gets of a record's rows: settings, profile and code. A record whose recipe
 * is not its collection's is lifted again, and its datestamp moves if its graph or its presentation then differs.
 */
final class Recipes {
    /** Raise this in a release whose code gives some rows another graph, or other findings. */
    private static final int LIFTING = 2;

    /** Raise this in a release whose code writes some graph otherwise, in any format. It moves every datestamp. */
    private static final int WRITING = 2;

    /** Every other setting counts, so a new one cannot be forgotten. */
    private static final Set<String> NO_PART_IN_RECORDS = Set.of("adminEmail", "ledger", "limits", "collections");

    private static final int HALF = 16;

    private Recipes() {}

    static String presentation(Collection collection) {
        var settings = collection.settings();
        var digest = new Digest().add("writing " + WRITING);
        add(digest, collection.archive());
        add(digest, collection.offer());
        digest.add(settings.oaiId()).add(settings.institution()).add(settings.project());
        digest.add(settings.rightsStatement());
        new TreeMap<>(collection.profile().queries()).values().forEach(query -> digest.add(query.digest()));
        // So that a table's column which has just been closed is not served while the remap runs.
        collection.profile().columns().stream()
                .filter(column -> column.access() instanceof Access.StaffOnly)
                .flatMap(column -> column.options().headings().own().stream())
                .forEach(digest::add);
        return digest.hex();
    }

    /** Its first half is of the presentation alone. */
    static String of(Collection collection) {
        var lifting =
                new Digest().add("lifting " + LIFTING).add(collection.profile().fingerprint());
        add(lifting, collection.settings());
        return presentation(collection).substring(0, HALF) + lifting.hex().substring(0, HALF);
    }

    /** Whether two recipes write a stored graph alike. */
    static boolean presentAlike(String one, String other) {
        return one.regionMatches(0, other, 0, HALF);
    }

    private static void add(Digest digest, @Nullable Object value) {
        switch (value) {
            case null -> digest.add("none");
            case Record parts -> addComponents(digest, parts);
            case Map<?, ?> map -> addSorted(digest, map.entrySet());
            case Map.Entry<?, ?> entry -> add(digest.add(String.valueOf(entry.getKey())), entry.getValue());
            case Set<?> set -> addSorted(digest, set);
            case Iterable<?> list -> {
                list.forEach(item -> add(digest.add("item"), item));
                digest.add("end");
            }
            default -> digest.add("value").add(value.toString());
        }
    }

    private static void addSorted(Digest digest, Set<?> items) {
        add(digest, items.stream().map(Recipes::digestOf).sorted().toList());
    }

    private static String digestOf(Object value) {
        var digest = new Digest();
        add(digest, value);
        return digest.hex();
    }

    private static void addComponents(Digest digest, Record parts) {
        for (RecordComponent component : parts.getClass().getRecordComponents()) {
            if (!component.isAnnotationPresent(NoPartInRecords.class)
                    && !(parts instanceof Settings && NO_PART_IN_RECORDS.contains(component.getName()))) {
                try {
                    add(digest, component.getAccessor().invoke(parts));
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException("A setting must be a public record: " + parts.getClass(), e);
                }
            }
        }
    }
}
