package org.baoku.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.baoku.model.Text;
import org.baoku.model.Texts;
import org.baoku.plan.ColumnUse;
import org.baoku.plan.IngestPlan;
import org.baoku.plan.Preview;
import org.baoku.profile.Column;
import org.baoku.roles.Role;
import org.baoku.tableprofile.TableProfile;

/** Says what an ingest decided unasked, and how to correct it. */
record PlanView(IngestPlan plan, boolean named, boolean dryRun, Texts texts) {
    private static final int WIDEST_HEADING = 32;
    private static final int LONGEST_VALUE = 160;

    List<String> lines() {
        var lines = new ArrayList<String>();
        boolean decided = plan.origin() != IngestPlan.Origin.GIVEN;
        if (decided || !named) {
            lines.add(headline());
        }
        if (!plan.uses().isEmpty() && (decided || dryRun)) {
            lines.addAll(table(plan.uses(), List.of(ColumnUse::heading, this::role, ColumnUse::sample)));
            plan.notes().forEach(note -> lines.add(texts.of(note)));
            lines.addAll(wayToCorrect());
        }
        return lines;
    }

    List<String> firstRecord(List<Preview.Fact> facts) {
        var lines = new ArrayList<String>();
        if (!facts.isEmpty()) {
            lines.add(texts.text("cli.firstRecord"));
            lines.addAll(table(facts, List.of(fact -> texts.of(fact.label()), PlanView::values)));
        }
        return lines;
    }

    private String headline() {
        var collection = plan.collection();
        String title = collection.settings().title();
        String name = title.equals(collection.name())
                ? texts.text("common.quoted", title)
                : texts.text("cli.nameAndTitle", collection.name(), title);
        String file = collection.profile().mapping().path();
        return switch (plan.origin()) {
            case GIVEN -> texts.text("cli.intoCollection", name);
            case BUILT_IN ->
                texts.text("cli.newBuiltIn", name, collection.profile().name());
            case COPIED ->
                texts.text("cli.newCopied", name, collection.profile().label(), file);
            case MADE -> texts.text("cli.newMade", name, file);
            case CHANGED -> texts.text("cli.intoChanged", name, file);
        };
    }

    private List<String> wayToCorrect() {
        if (!TableProfile.isOne(plan.collection().profile())) {
            return List.of(
                    texts.text("cli.correctColumn", plan.collection().profile().name()));
        }
        return List.of(texts.text("cli.correctRole"), texts.text("cli.roles"));
    }

    private String role(ColumnUse use) {
        if (use.isStaffOnly()) {
            return use.sample().isEmpty() ? texts.text("cli.staffOnlyEmpty") : texts.text("cli.staffOnly");
        }
        String role = use.feeds().stream().map(this::role).collect(Collectors.joining(texts.text("common.listMark")));
        return use.inKey() ? texts.text("cli.inKey", role) : role;
    }

    private String role(Column column) {
        if (Role.ofColumn(column.name()).isPresent()) {
            return column.name();
        }
        if (column.options().headings().own().isEmpty()) {
            return texts.of(column.label());
        }
        return column.options().levels() != null
                ? texts.text("cli.fieldPath")
                : column.options().facet() ? texts.text("cli.fieldFilter") : texts.text("cli.field");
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
