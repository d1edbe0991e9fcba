package org.baoku.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.ingest.Setup;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Bilingual;
import org.baoku.model.Texts;
import org.baoku.plan.IngestPlan.Origin;
import org.baoku.profile.Definition;
import org.baoku.profile.Definitions;
import org.baoku.roles.Assignment;
import org.baoku.roles.Columns;
import org.baoku.roles.Role;
import org.baoku.source.Source;
import org.baoku.tableprofile.TableProfile;

/** Plans an ingest into a collection whose profile was made from a table. Nothing that was decided is guessed again. */
record NextTable(Archive archive, Collection saved, SurveyedSource source, Wishes wishes) {

    IngestPlan plan() {
        var columns =
                new Columns(source.survey(), source.headings(), saved.settings().calendar());
        var profile = TableProfile.of(saved.profile(), new Definitions(archive.folder()), archive.profiles());
        List<Assignment> added = newColumns(columns);
        List<Assignment> before =
                Stream.concat(profile.roles(columns).stream(), added.stream()).toList();
        List<Assignment> roles =
                wishes.revise(new Corrections(wishes, columns, source.name(), before).apply(), columns, saved);
        boolean namesIdColumn = namesIdColumn()
                || !Revision.having(Role.IDENTIFIER, roles).equals(Revision.having(Role.IDENTIFIER, before));
        boolean changesIds = namesIdColumn || !wishes.options().key().isEmpty();

        if (!changesIds && !(source.rows().original() instanceof StoredRows)) {
            new Renumbering(archive, saved, source).refuse();
        }
        List<Definition> files = profile.filesFor(
                columns,
                roles,
                Corrections.namedIn(saved.intake().overriddenBy(wishes.options())),
                wishes.layout(roles));
        var setup = new Setup(archive, files, Map.of());
        Intake options = Corrections.withoutRoles(wishes.options(), "", key(namesIdColumn));
        Collection collection = setup.collection(saved.name(), saved.intake().overriddenBy(options));

        var notes = new ArrayList<Bilingual>();
        List<String> closed =
                added.stream().filter(roles::contains).map(Assignment::heading).toList();
        if (!closed.isEmpty()) {
            notes.add(Texts.both("plan.newColumnsAreStaff", String.join(", ", closed)));
        }
        Source rows = changesIds ? new Renumbered(source.rows(), saved) : source.rows();
        Origin origin = files.isEmpty() && !changesIds ? Origin.GIVEN : Origin.CHANGED;
        return new IngestPlan(
                collection, options, setup, rows, origin, ColumnUse.of(collection, columns, source.survey()), notes);
    }

    private List<Assignment> newColumns(Columns columns) {
        List<String> renamed = wishes.options().columns().entrySet().stream()
                .filter(column -> Role.ofColumn(column.getKey()).isEmpty())
                .flatMap(column -> column.getValue().stream())
                .flatMap(typed -> columns.spelling(typed).stream())
                .toList();
        return new ColumnBinding(saved)
                .unused(columns.headings()).stream()
                        .filter(heading -> !renamed.contains(heading))
                        .map(heading -> new Assignment(heading, Role.STAFF))
                        .toList();
    }

    /** A column that is named as the id takes the place of a key. */
    private List<String> key(boolean namesIdColumn) {
        return namesIdColumn && wishes.options().key().isEmpty()
                ? Intake.NO_KEY
                : wishes.options().key();
    }

    private boolean namesIdColumn() {
        return !wishes.options()
                .columns()
                .getOrDefault(Role.IDENTIFIER.word(), List.of())
                .isEmpty();
    }
}
