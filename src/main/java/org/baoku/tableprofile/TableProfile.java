package org.baoku.tableprofile;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.profile.Access;
import org.baoku.profile.Column;
import org.baoku.profile.Definition;
import org.baoku.profile.Definitions;
import org.baoku.profile.Profile;
import org.baoku.profile.Profiles;
import org.baoku.roles.Assignment;
import org.baoku.roles.Columns;
import org.baoku.roles.Role;

/** The two files of a profile made from a table. They are the only record of its roles, so editing them is enough. */
@Internal
public final class TableProfile {
    private final Definition mapping;
    private final Definition shapes;
    private final List<Column> existing;
    private final List<Column> dublinCore;

    private TableProfile(Definition mapping, Definition shapes, List<Column> existing, Profiles profiles) {
        this.mapping = mapping;
        this.shapes = shapes;
        this.existing = existing;
        this.dublinCore = profiles.get("dc").columns();
    }

    /** One with no columns yet. */
    public static TableProfile start(String name, String title, String source, Profiles profiles) {
        return new TableProfile(
                new Definition("rml/" + name + ".ttl", MappingText.head(title, source)),
                new Definition("shapes/" + name + ".ttl", ShapesText.HEAD),
                List.of(),
                profiles);
    }

    public static TableProfile of(Profile profile, Definitions definitions, Profiles profiles) {
        return new TableProfile(
                profile.mapping(), definitions.get("shapes/" + profile.name() + ".ttl"), profile.columns(), profiles);
    }

    /** Whether a profile names the headings of one table, as those made here do. */
    public static boolean isOne(Profile profile) {
        return profile.gentle()
                && profile.columns().stream()
                        .anyMatch(column -> !column.options().headings().own().isEmpty());
    }

    /** The role that each heading has now. A later table may write one in another case, or with other spaces. */
    public List<Assignment> roles(Columns columns) {
        var roles = new ArrayList<Assignment>();
        for (Column column : existing) {
            Role role = Role.ofColumn(column.name())
                    .orElse(column.access() instanceof Access.StaffOnly ? Role.STAFF : Role.FIELD);
            column.options()
                    .headings()
                    .own()
                    .forEach(heading ->
                            roles.add(new Assignment(columns.spelling(heading).orElse(heading), role)));
        }
        return roles;
    }

    /**
     * The files that must be written for the columns to have these roles. Only the paragraphs of columns that change are
     * written anew.
     *
     * @param wanted roles that need a column though no heading has them, as for a default
     */
    public List<Definition> filesFor(Columns columns, List<Assignment> roles, Set<Role> wanted, Layout layout) {
        Set<Role> present = EnumSet.noneOf(Role.class);
        existing.forEach(column -> Role.ofColumn(column.name()).ifPresent(present::add));
        Set<Role> unfilled = EnumSet.of(Role.IDENTIFIER);
        present.stream().filter(role -> !isClosed(role, columns, roles)).forEach(unfilled::add);
        Stream.of(wanted, Role.FOR_CATALOG).forEach(unfilled::addAll);

        var names = new ColumnNames(existing, columns);
        List<Column> labelled =
                Stream.concat(existing.stream(), dublinCore.stream()).toList();
        var before = new MappingText(columns, roles(columns), present, names, labelled);
        var after = new MappingText(columns, roles, unfilled, names, labelled);
        Map<String, String> oldShapes = new ShapesText(before).paragraphs();
        var paragraphs = new Paragraphs(mapping).change(before.paragraphs(), after.paragraphs());
        layout.labels()
                .forEach((column, label) ->
                        paragraphs.edit(after.mark(column), text -> ColumnText.relabelled(text, label)));
        paragraphs.arrange(layout.order().stream().map(after::mark).distinct().toList());
        return Stream.of(
                        paragraphs.file(),
                        new Paragraphs(shapes)
                                .change(oldShapes, new ShapesText(after).paragraphs())
                                .file())
                .filter(file -> existing.isEmpty() || !(file.equals(mapping) || file.equals(shapes)))
                .toList();
    }

    /** Whether all of a role's headings become staff only. Its column then goes, with what the edit form put in it. */
    private boolean isClosed(Role role, Columns columns, List<Assignment> after) {
        List<Assignment> had =
                roles(columns).stream().filter(each -> each.role() == role).toList();
        return !had.isEmpty()
                && had.stream().allMatch(each -> after.contains(new Assignment(each.heading(), Role.STAFF)));
    }
}
