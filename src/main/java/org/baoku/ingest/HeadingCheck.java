package org.baoku.ingest;

import static org.baoku.ingest.IngestRequest.Flag.MATCHED;
import static org.baoku.ingest.IngestRequest.Flag.MERGE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.ingest.Requirements.Requirement;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Refusal;
import org.baoku.model.Spelling;
import org.baoku.model.Text;
import org.baoku.profile.Column;

/**
 * Refuses a source whose headings cannot give its collection what that needs, and says what to type instead.
 *
 * @param saved the collection's settings before this ingest; empty if it is new
 */
record HeadingCheck(
        IngestRequest request,
        Collection collection,
        Optional<Intake> saved,
        Requirements requirements,
        SpooledSource source) {
    private static final String MERGE_HINT = "To keep the values of the columns that this source lacks, add --merge.";

    void run() {
        collection.intake().key().forEach(heading -> requireHeading(heading, "--key."));
        collection.profile().columns().forEach(this::requireChosenHeadings);
        List<Requirement> unmet = requirements.unmetBy(source.headings(), request.has(MERGE) && saved.isPresent());
        if (!unmet.isEmpty()) {
            Stream<String> hint = Stream.of(MERGE_HINT)
                    .filter(it -> saved.isPresent()
                            && requirements.unmetBy(source.headings(), true).isEmpty());
            throw new Refusal("%s\n\nThe headings of %s, each with a sample value:\n%s\n\n%s"
                    .formatted(
                            Stream.concat(unmet.stream().map(this::complaint).distinct(), hint)
                                    .collect(Collectors.joining("\n")),
                            request.source().describe(),
                            samples(),
                            new SuggestedCommand(request, collection, saved.isEmpty(), requirements, source)
                                    .meeting(unmet)));
        }
    }

    List<String> unused() {
        return new ColumnBinding(collection).unused(names());
    }

    /**
     * A heading saved from an earlier source may be absent, as long as this source has the column by its own name, or
     * leaves the column as it is.
     */
    private void requireChosenHeadings(Column column) {
        boolean chosenNow = request.options().columns().containsKey(column.name());
        if (request.has(MATCHED)
                || (!chosenNow
                        && !new ColumnBinding(collection)
                                .headingsFeeding(column, names())
                                .isEmpty())) {
            return;
        }
        List<String> known = saved.map(it -> it.columns().get(column.name())).orElse(List.of());
        for (String heading : collection.intake().columns().getOrDefault(column.name(), List.of())) {
            if (!known.contains(heading)) {
                requireHeading(heading, "--column %s=HEADING.".formatted(column.name()));
            } else if (!request.has(MERGE)) {
                requireHeading(
                        heading,
                        "--column %1$s=HEADING, or empty the column in the whole collection with --column %1$s=\n%2$s"
                                .formatted(column.name(), MERGE_HINT));
            }
        }
    }

    /** A placeholder that was not filled in does not stand for a heading that happens to be "Heading". */
    private void requireHeading(String heading, String option) {
        boolean found = heading.equals(SuggestedCommand.HEADING)
                ? names().contains(heading)
                : names().stream().map(Text::headingKey).anyMatch(Text.headingKey(heading)::equals);
        if (!found) {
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
        String otherwise = column.equals(collection.profile().idColumn())
                ? "--key HEADING"
                : "--default " + column.name() + "=VALUE";
        return "No column gives the required field \"%s\". Add --column %s=HEADING or %s."
                .formatted(requirement.field(), column.name(), otherwise);
    }

    private String samples() {
        return source.headings().stream()
                .map(heading ->
                        "  %-20s %s".formatted(heading.name(), heading.sample()).stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    private List<String> names() {
        return source.report().headings().stream().distinct().toList();
    }
}
