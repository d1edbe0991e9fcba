package org.baoku.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.baoku.model.Text;
import org.baoku.plan.ColumnUse;
import org.baoku.plan.IngestPlan;
import org.baoku.plan.Preview;
import org.baoku.profile.Column;
import org.baoku.roles.Role;
import org.baoku.tableprofile.TableProfile;

/** Says what an ingest decided unasked, and how to correct it. */
record PlanView(IngestPlan plan, boolean named, boolean dryRun) {
    private static final int WIDEST_HEADING = 32;
    private static final int LONGEST_VALUE = 160;

    List<String> lines() {
        var lines = new ArrayList<String>();
        boolean decided = plan.origin() != IngestPlan.Origin.GIVEN;
        if (decided || !named) {
            lines.add(headline());
        }
        if (!plan.uses().isEmpty() && (decided || dryRun)) {
            lines.addAll(table(plan.uses(), List.of(ColumnUse::heading, PlanView::role, ColumnUse::sample)));
            plan.notes().forEach(note -> lines.add(note.en()));
            lines.addAll(wayToCorrect());
        }
        return lines;
    }

    static List<String> firstRecord(List<Preview.Fact> facts) {
        var lines = new ArrayList<String>();
        if (!facts.isEmpty()) {
            lines.add("The first record, as readers would see it:");
            lines.addAll(table(facts, List.of(fact -> fact.label().en(), PlanView::values)));
        }
        return lines;
    }

    private String headline() {
        var collection = plan.collection();
        String title = collection.settings().title();
        String name = "\"" + collection.name() + "\"" + (title.equals(collection.name()) ? "" : " (" + title + ")");
        String file = collection.profile().mapping().path();
        return switch (plan.origin()) {
            case GIVEN -> "Into the collection %s.".formatted(name);
            case BUILT_IN ->
                "New collection %s. Its headings are those of the profile \"%s\"."
                        .formatted(name, collection.profile().name());
            case COPIED ->
                "New collection %s, under a copy of the profile \"%s\" that needs only an id and a title: %s"
                        .formatted(name, collection.profile().label().en(), file);
            case MADE -> "New collection %s, with a profile made from the table: %s".formatted(name, file);
            case CHANGED -> "Into the collection %s, whose profile changes: %s".formatted(name, file);
        };
    }

    private List<String> wayToCorrect() {
        if (!TableProfile.isOne(plan.collection().profile())) {
            return List.of(
                    "To correct a column, run this again with --column NAME=HEADING. To list the names: baoku profile show "
                            + plan.collection().profile().name());
        }
        return List.of(
                "To correct a column, run this again with --staff-only HEADING, --public HEADING or --column ROLE=HEADING.",
                "The roles: identifier, title, date, creator, subject, description and the rest of Dublin Core; file, url, latitude, longitude.");
    }

    private static String role(ColumnUse use) {
        if (use.isStaffOnly()) {
            return use.sample().isEmpty() ? "staff only (empty)" : "staff only";
        }
        String role = use.feeds().stream().map(PlanView::role).collect(Collectors.joining(", "));
        return use.inKey() ? role + ", key" : role;
    }

    private static String role(Column column) {
        if (Role.ofColumn(column.name()).isPresent()) {
            return column.name();
        }
        if (column.options().headings().own().isEmpty()) {
            return column.label().en();
        }
        return column.options().levels() != null
                ? "field, path"
                : column.options().facet() ? "field, filter" : "field";
    }

    private static String values(Preview.Fact fact) {
        return Text.cut(String.join(" | ", fact.values()), LONGEST_VALUE);
    }

    /** Lines whose cells stand in columns. A cell that is too wide pushes the rest of its own line alone. */
    private static <T> List<String> table(List<T> rows, List<Function<T, String>> cells) {
        var lines = rows.stream().map(row -> new StringBuilder()).toList();
        for (Function<T, String> cell : cells) {
            List<String> texts = rows.stream()
                    .map(row -> cell.apply(row).replaceAll("[\\s\\p{Cc}]+", " "))
                    .toList();
            int width = Math.min(
                    WIDEST_HEADING, texts.stream().mapToInt(Text::width).max().orElse(0));
            for (int i = 0; i < texts.size(); i++) {
                lines.get(i)
                        .append("  ")
                        .append(texts.get(i))
                        .repeat(' ', Math.max(0, width - Text.width(texts.get(i))));
            }
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }
}
