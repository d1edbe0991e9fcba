package org.baoku.web.admin.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.plan.ColumnUse;
import org.baoku.plan.Proposal;
import org.baoku.plan.Revision;
import org.baoku.plan.Revision.Entry;
import org.baoku.rdf.Iris;
import org.baoku.roles.Role;
import org.baoku.tableprofile.TableProfile;
import org.baoku.web.admin.gate.Form;
import org.baoku.web.admin.gate.Visit;
import org.jspecify.annotations.Nullable;

/**
 * A table's columns with their roles, as a part of a form. The form carries the whole revision from page to page.
 *
 * @param problem why the revision cannot be made, if so; the proposal is then without it
 */
@Internal
public record FieldsTable(Proposal proposal, Revision revision, String problem) {
    /** The two that most columns have come first. */
    public static final List<Role> OFFERED = Stream.concat(Stream.of(Role.FIELD, Role.STAFF), Stream.of(Role.values()))
            .distinct()
            .toList();

    private static final int LONGEST_LABEL = 60;

    /**
     * One column.
     *
     * @param place in the revision, or -1 if it cannot be changed
     */
    public record Line(int place, ColumnUse use, List<Role> roles, String label) {
        /** Browsers would change the line breaks of a heading that was not encoded. */
        public String key() {
            return Iris.segment(use.heading());
        }

        public String roleWords() {
            return String.join(" ", roles.stream().map(Role::word).toList());
        }
    }

    /** Proposes with a revision, or else says why not. One that was made for the collection as it no longer is, is dropped. */
    public static FieldsTable of(
            Visit visit, @Nullable Revision revision, Function<Optional<Revision>, Proposal> proposing) {
        try {
            Proposal proposal = proposing.apply(Optional.ofNullable(revision));
            return new FieldsTable(
                    proposal, revision == null || revision.entries().isEmpty() ? proposal.unrevised() : revision, "");
        } catch (Refusal refusal) {
            if (revision == null) {
                throw refusal;
            }
            Proposal plain = proposing.apply(Optional.empty());
            boolean stale = !plain.unrevised().basis().equals(revision.basis());
            return new FieldsTable(plain, stale ? plain.unrevised() : revision, visit.say(refusal.reason()));
        }
    }

    /** The revision that a form has sent, with the changes just made in it. */
    public static Optional<Revision> posted(Visit visit) {
        Form form = visit.form();
        if (!form.has("basis")) {
            return Optional.empty();
        }
        visit.requireAdmin();
        var entries = new ArrayList<Entry>();
        var changes = new HashMap<String, Role>();
        for (int i = 0; form.has("heading:" + i); i++) {
            String heading = Iris.decode(form.text("heading:" + i));
            List<Role> was = Stream.of(form.text("was:" + i).split(" ", -1))
                    .map(word -> role(visit, word))
                    .toList();
            Role chosen = role(visit, form.text("role:" + i));
            if (chosen != was.getFirst()) {
                changes.put(heading, chosen);
            }
            String label = Text.clean(form.text("label:" + i)).replaceAll("\\s+", " ");
            entries.add(new Entry(heading, was, Text.cut(label, LONGEST_LABEL)));
        }
        Revision revision = new Revision(form.text("basis"), entries).giving(changes);
        if (form.has("up") || form.has("down")) {
            int from = (int) visit.postedNumber(form.has("up") ? "up" : "down");
            return Optional.of(revision.moving(from, form.has("up") ? from - 1 : from + 1));
        }
        return Optional.of(revision);
    }

    /** Whether the form asks only to be shown again with its changes. */
    public static boolean isPreview(Form form) {
        return form.has("up") || form.has("down") || form.text("action").equals("preview");
    }

    public boolean isFromTable() {
        return TableProfile.isOne(proposal.collection().profile());
    }

    /** The revision's columns in its order, and then the others. */
    public List<Line> lines() {
        var lines = new ArrayList<Line>();
        var rest = new ArrayList<>(proposal.uses());
        for (Entry entry : revision.entries()) {
            rest.stream()
                    .filter(use -> use.heading().equals(entry.heading()))
                    .findFirst()
                    .ifPresent(use -> {
                        lines.add(new Line(lines.size(), use, entry.roles(), entry.label()));
                        rest.remove(use);
                    });
        }
        rest.forEach(use -> lines.add(new Line(-1, use, use.roles(), "")));
        return lines;
    }

    private static Role role(Visit visit, String word) {
        return Stream.of(Role.values())
                .filter(role -> role.word().equals(word))
                .findFirst()
                .orElseThrow(visit::notFound);
    }
}
