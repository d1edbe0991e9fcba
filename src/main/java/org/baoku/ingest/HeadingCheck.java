package org.baoku.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.ingest.Requirements.Requirement;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Refusal;
import org.baoku.model.Spelling;
import org.baoku.model.Text;
import org.baoku.profile.Column;

/** Refuses a source whose headings cannot give its collection what that needs, and says what to type instead. */
record HeadingCheck(IngestRequest request, Collection collection, Requirements requirements, List<Heading> headings) {
    void run() {
        collection.intake().key().forEach(heading -> requireHeading(heading, "--key"));
        collection.profile().columns().forEach(this::requireChosenHeadings);
        List<Requirement> unmet = requirements.unmetBy(headings);
        if (!unmet.isEmpty()) {
            throw new Refusal("%s\n\nThe headings of %s, each with a sample value:\n%s\n\nFor example:\n  %s"
                    .formatted(
                            unmet.stream().map(this::complaint).distinct().collect(Collectors.joining("\n")),
                            request.source().describe(),
                            samples(),
                            commandLine(unmet)));
        }
    }

    List<String> unused() {
        var binding = new ColumnBinding(collection);
        return names().stream().filter(heading -> !binding.knows(heading)).toList();
    }

    /** A heading saved from an earlier source may be absent, as long as this source has the column by its own name. */
    private void requireChosenHeadings(Column column) {
        boolean chosenNow = request.options().columns().containsKey(column.name());
        if (chosenNow
                || new ColumnBinding(collection)
                        .headingsFeeding(column, names())
                        .isEmpty()) {
            for (String heading : collection.intake().columns().getOrDefault(column.name(), List.of())) {
                requireHeading(
                        heading,
                        "--column " + column.name() + "=HEADING, or leave the column empty with --column "
                                + column.name() + "=");
            }
        }
    }

    private void requireHeading(String heading, String option) {
        if (names().stream().noneMatch(name -> Text.headingKey(name).equals(Text.headingKey(heading)))) {
            throw new Refusal(
                    "%s has no heading \"%s\".%s Name one with %s\n\nIts headings, each with a sample value:\n%s"
                            .formatted(
                                    request.source().describe(),
                                    heading,
                                    Spelling.suggest(heading, names()),
                                    option,
                                    samples()));
        }
    }

    private String complaint(Requirement requirement) {
        Column column = requirement.columns().getFirst();
        String otherwise = isId(column) ? "--key HEADING" : "--default " + column.name() + "=VALUE";
        return "No column gives the required field \"%s\". Add --column %s=HEADING or %s."
                .formatted(requirement.field(), column.name(), otherwise);
    }

    private String samples() {
        return headings.stream()
                .map(heading ->
                        "  %-20s %s".formatted(heading.name(), heading.sample()).stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    private String commandLine(List<Requirement> unmet) {
        var words = new ArrayList<>(request.commandLine());
        Intake options = request.options();
        words.addAll(List.of(
                "--collection",
                collection.name(),
                "--profile",
                collection.profile().name()));
        options.columns()
                .forEach((name, chosen) -> chosen.forEach(it -> words.addAll(List.of("--column", name + "=" + it))));
        options.defaults().forEach((name, value) -> words.addAll(List.of("--default", name + "=" + value)));
        if (!options.key().isEmpty()) {
            words.addAll(List.of("--key", String.join(",", options.key())));
        }
        unmet.stream().map(it -> it.columns().getFirst()).distinct().forEach(it -> words.addAll(remedy(it)));
        return words.stream().map(HeadingCheck::shellQuote).collect(Collectors.joining(" "));
    }

    private List<String> remedy(Column column) {
        var guess = requirements.guess(column, headings);
        if (guess.isPresent()) {
            return List.of("--column", column.name() + "=" + guess.get().name());
        }
        if (!isId(column)) {
            return List.of("--default", column.name() + "=VALUE");
        }
        String key = headings.stream()
                .filter(Heading::alwaysFilled)
                .map(Heading::name)
                .limit(2)
                .collect(Collectors.joining(","));
        return List.of("--key", key.isEmpty() ? "HEADING" : key);
    }

    private boolean isId(Column column) {
        return column.equals(collection.profile().idColumn());
    }

    private List<String> names() {
        return headings.stream().map(Heading::name).toList();
    }

    private static String shellQuote(String word) {
        return word.matches("[\\p{L}\\p{N}_./:=,@+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
