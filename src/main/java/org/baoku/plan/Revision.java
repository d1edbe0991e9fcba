package org.baoku.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.baoku.archive.Collection;
import org.baoku.model.Digest;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.roles.Assignment;
import org.baoku.roles.CellStyle;
import org.baoku.roles.Columns;
import org.baoku.roles.Role;
import org.baoku.tableprofile.Layout;
import org.jspecify.annotations.Nullable;

/**
 * A table's columns as someone has arranged them, in the order in which readers are to see them.
 *
 * @param basis the {@link #basisOf basis} of the collection that they were looking at
 */
@Internal
public record Revision(String basis, List<Entry> entries) {
    /** The roles that every record needs, and that one column has as a rule. */
    private static final List<Role> ESSENTIAL = List.of(Role.IDENTIFIER, Role.TITLE);

    /**
     * One column.
     *
     * @param roles its place and its label are those of the first
     * @param label empty to leave it as it is
     */
    public record Entry(String heading, List<Role> roles, String label) {
        Entry with(List<Role> others) {
            return new Entry(heading, others.isEmpty() ? List.of(Role.FIELD) : others, label);
        }
    }

    /** Changes whenever a collection's columns do, so that an old page cannot open what has since been closed. */
    public static String basisOf(@Nullable Collection saved) {
        return saved == null ? "" : Digest.of(saved.profile().mapping().text());
    }

    /**
     * With other roles for some columns, by their headings. The id and the title pass to the column that is given them.
     * Until one is, a column keeps them beside a new role of Dublin Core.
     */
    public Revision giving(Map<String, Role> changes) {
        var changed = new ArrayList<Entry>();
        for (Entry entry : entries) {
            Role given = changes.get(entry.heading);
            var roles = new ArrayList<>(entry.roles);
            roles.removeIf(role -> ESSENTIAL.contains(role) && changes.containsValue(role));
            if (given != null) {
                roles.removeIf(role -> !ESSENTIAL.contains(role) || !given.hasOneColumn() || isShared(role));
                roles.addFirst(given);
            }
            changed.add(entry.with(roles));
        }
        return new Revision(basis, changed);
    }

    private boolean isShared(Role role) {
        return entries.stream().filter(entry -> entry.roles.contains(role)).count() > 1;
    }

    /** With the column at one place moved to another, if both are there. */
    public Revision moving(int from, int to) {
        var moved = new ArrayList<>(entries);
        if (Math.min(from, to) >= 0 && Math.max(from, to) < moved.size()) {
            moved.add(to, moved.remove(from));
        }
        return new Revision(basis, moved);
    }

    /** Laid over the roles that the columns had. A heading that is not among those is passed over. */
    List<Assignment> over(List<Assignment> before, Columns columns, @Nullable Collection saved) {
        if (!basis.equals(basisOf(saved))) {
            throw Refusal.of("plan.changedMeanwhile");
        }
        List<Entry> known = among(before);
        Set<String> headings = known.stream().map(Entry::heading).collect(Collectors.toSet());
        List<Assignment> wanted = known.stream()
                .flatMap(entry -> entry.roles.stream().map(role -> new Assignment(entry.heading, role)))
                .toList();
        var after = new ArrayList<>(before);
        after.removeIf(each -> headings.contains(each.heading()) && !wanted.contains(each));
        wanted.stream().filter(each -> !after.contains(each)).forEach(after::add);
        for (Entry entry : known) {
            boolean newTitle = entry.roles.equals(List.of(Role.TITLE)) && !before.contains(first(entry));
            if (newTitle && CellStyle.lendsOpening(columns.get(entry.heading))) {
                after.add(new Assignment(entry.heading, Role.DESCRIPTION));
            }
        }
        for (Role role : ESSENTIAL) {
            if (having(role, after).isEmpty() && !having(role, before).isEmpty()) {
                throw Refusal.of(
                        role == Role.TITLE ? "plan.needsTitle" : "plan.needsId",
                        having(role, before).getFirst());
            }
        }
        return List.copyOf(after);
    }

    /** The order and the labels, for those roles. */
    Layout layout(List<Assignment> roles) {
        List<Entry> known = among(roles);
        return new Layout(
                known.stream().map(Revision::first).toList(),
                known.stream()
                        .filter(entry -> !entry.label.isEmpty())
                        .collect(Collectors.toMap(Revision::first, Entry::label, (one, other) -> one)));
    }

    static List<String> having(Role role, List<Assignment> roles) {
        return roles.stream()
                .filter(each -> each.role() == role)
                .map(Assignment::heading)
                .toList();
    }

    private List<Entry> among(List<Assignment> roles) {
        Set<String> headings = roles.stream().map(Assignment::heading).collect(Collectors.toSet());
        return entries.stream()
                .filter(entry -> headings.contains(entry.heading))
                .toList();
    }

    private static Assignment first(Entry entry) {
        return new Assignment(entry.heading, entry.roles.getFirst());
    }
}
