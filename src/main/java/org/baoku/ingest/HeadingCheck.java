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
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Spelling;
import org.baoku.model.Text;
import org.baoku.model.Texts;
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

    void run() {
        collection.intake().key().forEach(heading -> requireHeading(heading, Texts.both("ingest.nameKey")));
        collection.profile().columns().forEach(this::requireChosenHeadings);
        List<Requirement> unmet = requirements.unmetBy(source.headings(), request.has(MERGE) && saved.isPresent());
        if (!unmet.isEmpty()) {
            Stream<Bilingual> hint = Stream.of(Texts.both("ingest.mergeHint"))
                    .filter(it -> saved.isPresent()
                            && requirements.unmetBy(source.headings(), true).isEmpty());
            Bilingual complaints = Stream.concat(
                            unmet.stream().map(this::complaint).distinct(), hint)
                    .reduce((above, below) ->
                            new Bilingual(above.en() + "\n" + below.en(), above.zh() + "\n" + below.zh()))
                    .orElseThrow();
            throw Refusal.of(
                    "ingest.unmet",
                    complaints,
                    request.source().describe(),
                    samples(),
                    new SuggestedCommand(request, collection, saved.isEmpty(), requirements, source).meeting(unmet));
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
                requireHeading(heading, Texts.both("ingest.nameColumn", column.name()));
            } else if (!request.has(MERGE)) {
                requireHeading(
                        heading, Texts.both("ingest.nameOrEmptyColumn", column.name(), Texts.both("ingest.mergeHint")));
            }
        }
    }

    /** A placeholder that was not filled in does not stand for a heading that happens to be "Heading". */
    private void requireHeading(String heading, Bilingual remedy) {
        boolean found = heading.equals(SuggestedCommand.HEADING)
                ? names().contains(heading)
                : names().stream().map(Text::headingKey).anyMatch(Text.headingKey(heading)::equals);
        if (!found) {
            throw Refusal.of(
                    "ingest.noSuchHeading",
                    request.source().describe(),
                    heading,
                    Spelling.suggestion(heading, names()),
                    remedy,
                    samples());
        }
    }

    private Bilingual complaint(Requirement requirement) {
        Column column = requirement.columns().getFirst();
        String otherwise = column.equals(collection.profile().idColumn())
                ? "--key HEADING"
                : "--default " + column.name() + "=VALUE";
        return Texts.both(
                "ingest.noColumnGives",
                new Bilingual(requirement.field(), column.label().zh()),
                column.name(),
                otherwise);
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
