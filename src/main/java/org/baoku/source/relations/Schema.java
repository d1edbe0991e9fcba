package org.baoku.source.relations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A database's tables and the foreign keys between them, declared or plain from their names. */
final class Schema {
    private static final Pattern SURROGATE = Pattern.compile("id|pk|uuid|sn|no|key|編號|编号|序號|識別碼|流水號");
    private static final Pattern SURE_KEY = Pattern.compile("(?:id|fk)_.*|.*(?:id|fk|編號|编号|代碼|代號|識別碼)");

    private final Map<String, TableInfo> tables = new LinkedHashMap<>();
    private final Map<String, List<ForeignKey>> keys = new HashMap<>();

    Schema(List<TableInfo> all) {
        all.forEach(table -> tables.put(table.name(), table));
        var found = all.stream().collect(Collectors.toMap(TableInfo::name, this::foreignKeys));
        // items.pages is a count, if the table of pages points at the items.
        found.forEach((name, own) -> keys.put(
                name,
                own.stream()
                        .filter(key -> isSure(table(name), key)
                                || found.getOrDefault(key.target(), List.of()).stream()
                                        .noneMatch(back -> back.target().equals(name)))
                        .toList()));
    }

    List<TableInfo> tables() {
        return List.copyOf(tables.values());
    }

    TableInfo table(String name) {
        return Objects.requireNonNull(tables.get(name));
    }

    /** In the order of their columns. */
    List<ForeignKey> keysOf(TableInfo table) {
        return keys.getOrDefault(table.name(), List.of());
    }

    /** The first key by which one table points at another. */
    Optional<ForeignKey> keyTo(TableInfo from, TableInfo to) {
        return keysOf(from).stream()
                .filter(key -> key.target().equals(to.name()))
                .findFirst();
    }

    /** The columns that say something themselves: no foreign key, and no number that only tells the rows apart. */
    List<String> ownColumns(TableInfo table) {
        return table.columns().stream()
                .filter(column ->
                        keysOf(table).stream().noneMatch(key -> key.columns().contains(column)))
                .filter(column -> !isRowId(table, column))
                .toList();
    }

    /** Whether a value that names no row is a fault, and not a sign that the column is no key after all. */
    static boolean isSure(TableInfo table, ForeignKey key) {
        return table.declared().contains(key) || Names.is(key.columns().getFirst(), SURE_KEY);
    }

    private static boolean isRowId(TableInfo table, String column) {
        String words = Names.words(column);
        String stem = words.replaceFirst("_?(?:id|編號|编号|序號)$", "");
        return SURROGATE.matcher(words).matches()
                || (table.primaryKey().equals(List.of(column)) && words.endsWith("_id"))
                || (!stem.equals(words) && Names.singulars(table.name()).contains(stem));
    }

    private List<ForeignKey> foreignKeys(TableInfo table) {
        var declared = table.declared().stream()
                .filter(key -> tables.containsKey(key.target())
                        && table(key.target()).columns().containsAll(key.targetColumns())
                        && table.columns().containsAll(key.columns()))
                .toList();
        var found = new ArrayList<>(declared);
        for (String column : table.columns()) {
            if (declared.stream().noneMatch(key -> key.columns().contains(column))) {
                byName(table, column).or(() -> byPrimaryKey(table, column)).ifPresent(found::add);
            }
        }
        found.sort(Comparator.comparingInt(
                key -> table.columns().indexOf(key.columns().getFirst())));
        return found;
    }

    /** {@code place_id}, {@code birth_place_id} and 拍攝地點編號 point at the places. The longest name that fits wins. */
    private Optional<ForeignKey> byName(TableInfo table, String column) {
        String words = Names.words(
                Names.hasKeyWord(column) ? Names.withoutKeyWord(column) : column.replaceFirst("(?i)id$", ""));
        if (words.matches("parent|上層") && Names.hasKeyWord(column)) {
            return keyColumn(table, "").map(key -> new ForeignKey(column, table.name(), key));
        }
        boolean mayHaveRole = Names.hasKeyWord(column) && Names.is(column, SURE_KEY);
        return tables.values().stream()
                .filter(target -> fit(words, target, mayHaveRole) > 0)
                .max(Comparator.<TableInfo>comparingInt(target -> fit(words, target, mayHaveRole))
                        .thenComparing(target -> schemaOf(target).equals(schemaOf(table))))
                .filter(target -> !target.equals(table))
                .flatMap(target -> keyColumn(target, column).map(key -> new ForeignKey(column, target.name(), key)));
    }

    private static int fit(String words, TableInfo target, boolean mayHaveRole) {
        return Names.singulars(target.name()).stream()
                .filter(name -> words.equals(name)
                        || (mayHaveRole && words.endsWith(Character.isIdeographic(name.charAt(0)) ? name : "_" + name)))
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }

    /** {@code au_id} points at the one other table whose primary key has that name. */
    private Optional<ForeignKey> byPrimaryKey(TableInfo table, String column) {
        var own = List.of(column);
        var targets = tables.values().stream()
                .filter(target -> target.primaryKey().equals(own))
                .toList();
        boolean plain = Names.hasKeyWord(column)
                && !Names.withoutKeyWord(column).isEmpty()
                && targets.size() == 1
                && !targets.contains(table);
        return plain ? Optional.of(new ForeignKey(own, targets.getFirst().name(), own)) : Optional.empty();
    }

    private static Optional<String> keyColumn(TableInfo target, String pointing) {
        String words = Names.words(pointing);
        return Stream.of(
                        target.columns().stream()
                                .filter(column -> Names.hasKeyWord(column) && words.endsWith(Names.words(column)))
                                .sorted(Comparator.comparingInt(String::length).reversed()),
                        target.primaryKey().stream()
                                .filter(column -> target.primaryKey().size() == 1),
                        target.columns().stream().filter(column -> isRowId(target, column)))
                .flatMap(columns -> columns)
                .findFirst();
    }

    private static String schemaOf(TableInfo table) {
        return table.name().substring(0, table.name().indexOf('.') + 1);
    }
}
