package org.baoku.source.relations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.source.relations.Branch.Field;
import org.baoku.source.table.Table;

/** Decides which tables are followed from the main one, and under which headings their columns come. */
final class Branches {
    private static final int DEEPEST = 3;
    private static final List<Pattern> NAME = Stream.of(
                    "(?:full_?|display_?)?name|姓名|名稱|名称",
                    "(?!.*(?:first|last|given|family|sur|middle|file|別|檔)).*(?:name|名稱|名称|姓名|名)(?:_\\w\\w)?",
                    "label|title|term|value|text|題名|標題")
            .map(Pattern::compile)
            .toList();
    private static final List<Pattern> GIVEN_NAME = List.of(Pattern.compile("(?:.*_)?(?:first|given|fore)_?names?"));
    private static final List<Pattern> FAMILY_NAME = List.of(Pattern.compile("(?:.*_)?(?:last|family|sur)_?name"));
    private static final List<Pattern> FOR_WANT_OF_A_NAME = Stream.of(
                    ".*(?:desc|description|說明|描述)", "(?!.*(?:code|代碼|代號)).*", ".*")
            .map(Pattern::compile)
            .toList();
    private static final Pattern ORDER =
            Pattern.compile("seq|sequence|position|rank|(?:sort_?|display_?)?order|sort|順序|排序|次序");
    private static final Pattern OF_A_LINK = Pattern.compile(".*(?:role|type|relation|note|角色|關係|備註)s?");
    private static final Pattern SECRET =
            Pattern.compile(".*(?:passw(?:or)?d|secret(?!ar)|密碼|密码).*|(?:.*_)?(?:pwd|salt|token)");
    private static final Pattern LOG = Pattern.compile("(?:.*_)?(?:log|audit|session)s?|.*日誌");

    private final Schema schema;

    private Branches(Schema schema) {
        this.schema = schema;
    }

    static Branch from(TableInfo main, Schema schema) {
        var planner = new Branches(schema);
        var path = List.of(main);
        var keys = schema.keysOf(main);
        var fields = IntStream.range(0, main.columns().size())
                .filter(i -> isShown(main, main.columns().get(i), keys))
                .mapToObj(i -> new Field(Table.heading(main.columns().get(i), i), List.of(i)))
                .toList();
        var below = Stream.concat(planner.lookups(keys, "", path), planner.children("", path));
        return new Branch(main, List.of(), List.of(), false, -1, fields, below.toList());
    }

    /** A foreign key gives way to the name that it looks up, unless the record's own id is made of it. */
    private static boolean isShown(TableInfo main, String column, List<ForeignKey> keys) {
        return main.primaryKey().contains(column)
                || keys.stream().noneMatch(key -> key.columns().contains(column));
    }

    private Stream<Branch> lookups(List<ForeignKey> keys, String prefix, List<TableInfo> path) {
        return keys.stream().map(key -> lookup(key, prefix + headingOf(key), path));
    }

    private static String headingOf(ForeignKey key) {
        String column = Names.withoutKeyWord(key.columns().getLast());
        return key.columns().size() > 1 || column.matches("[A-Za-z]{0,2}") ? Names.ofTable(key.target()) : column;
    }

    /** A table that is already on the path gives only its name. */
    private Branch lookup(ForeignKey key, String heading, List<TableInfo> path) {
        TableInfo table = schema.table(key.target());
        List<String> own = readable(table);
        List<String> name = nameColumns(table, own)
                .or(() -> Names.first(own, FOR_WANT_OF_A_NAME).map(List::of))
                .orElse(key.targetColumns());
        boolean last = path.contains(table) || path.size() >= DEEPEST;
        var below = last
                ? List.<Branch>of()
                : lookups(schema.keysOf(table), heading + ".", with(path, table))
                        .toList();
        return new Branch(
                table,
                key.columns(),
                key.targetColumns(),
                true,
                -1,
                fields(table, heading, name, path.contains(table) ? List.of() : own),
                below);
    }

    private Stream<Branch> children(String prefix, List<TableInfo> path) {
        return schema.tables().stream()
                .filter(table ->
                        path.size() < DEEPEST && !path.contains(table) && !Names.is(Names.ofTable(table.name()), LOG))
                .filter(table ->
                        path.size() == 1 || schema.keyTo(table, path.getFirst()).isEmpty())
                .flatMap(table ->
                        schema.keyTo(table, path.getLast()).map(key -> child(table, key, prefix, path)).stream());
    }

    private Branch child(TableInfo table, ForeignKey up, String prefix, List<TableInfo> path) {
        Optional<String> order = Names.first(table.columns(), List.of(ORDER));
        var own = readable(table).stream()
                .filter(column -> !Names.is(column, ORDER))
                .toList();
        var others = new ArrayList<>(schema.keysOf(table));
        others.remove(up);
        Optional<ForeignKey> linked = linkedBy(table, own, others);
        linked.ifPresent(others::remove);
        String heading = prefix + linked.map(Branches::headingOf).orElseGet(() -> withoutParent(table, path.getLast()));
        List<String> name = linked.isPresent()
                ? List.of()
                : own.size() == 1 ? own : nameColumns(table, own).orElse(List.of());
        var longer = with(path, table);
        var below = Stream.of(
                        linked.map(key -> lookup(key, heading, longer)).stream(),
                        lookups(others, heading + ".", longer),
                        children(heading + ".", longer))
                .flatMap(branches -> branches);
        return new Branch(
                table,
                up.targetColumns(),
                up.columns(),
                false,
                order.map(table.columns()::indexOf).orElse(-1),
                fields(table, heading, name, own),
                below.toList());
    }

    /** What a link table links to. A table with more to say than a role is no mere link. */
    private static Optional<ForeignKey> linkedBy(TableInfo table, List<String> own, List<ForeignKey> others) {
        return others.stream()
                .filter(key -> Names.mentions(table.name(), key.target()))
                .findFirst()
                .or(() -> others.stream()
                        .findFirst()
                        .filter(key -> own.stream().allMatch(column -> Names.is(column, OF_A_LINK))));
    }

    /** {@code images} for {@code artwork_images}. */
    private static String withoutParent(TableInfo child, TableInfo parent) {
        String name = Names.ofTable(child.name());
        return Names.singulars(parent.name()).reversed().stream()
                .map(start -> name.replaceFirst("^(?i:" + Pattern.quote(start) + ")(?:[_ ]+|(?=[A-Z\\p{IsHan}]))", ""))
                .filter(rest -> !rest.isEmpty() && !rest.equals(name))
                .findFirst()
                .orElse(name);
    }

    private static Optional<List<String>> nameColumns(TableInfo table, List<String> own) {
        return Names.first(own, NAME.subList(0, 1))
                .map(List::of)
                .or(() -> Names.first(own, GIVEN_NAME)
                        .flatMap(given -> Names.first(own, FAMILY_NAME).map(family -> List.of(given, family))))
                .or(() -> own.stream()
                        .filter(column -> Names.singulars(table.name()).contains(Names.words(column)))
                        .findFirst()
                        .map(List::of))
                .or(() -> Names.first(own, NAME).map(List::of));
    }

    private List<String> readable(TableInfo table) {
        return schema.ownColumns(table).stream()
                .filter(column -> !Names.is(column, SECRET))
                .toList();
    }

    private static List<Field> fields(TableInfo table, String heading, List<String> name, List<String> own) {
        var fields = new ArrayList<Field>();
        if (!name.isEmpty()) {
            fields.add(new Field(
                    heading, name.stream().map(table.columns()::indexOf).toList()));
        }
        own.stream()
                .filter(column -> !name.contains(column))
                .forEach(column -> fields.add(new Field(
                        heading + "." + column, List.of(table.columns().indexOf(column)))));
        return fields;
    }

    private static List<TableInfo> with(List<TableInfo> path, TableInfo table) {
        return Stream.concat(path.stream(), Stream.of(table)).toList();
    }
}
