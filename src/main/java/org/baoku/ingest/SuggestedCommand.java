package org.baoku.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.ingest.IngestRequest.Flag;
import org.baoku.ingest.Requirements.Requirement;
import org.baoku.model.Bilingual;
import org.baoku.model.Texts;
import org.baoku.profile.Column;
import org.baoku.rdf.Terms;

/**
 * A command line that gives what a refused ingest lacked. Run as it is printed, it does no harm: what only the user can
 * know is a placeholder, which is refused, and an id is suggested only if it tells all the rows apart.
 */
record SuggestedCommand(
        IngestRequest request, Collection collection, boolean isNew, Requirements requirements, SpooledSource source) {
    static final String HEADING = "HEADING";
    private static final String VALUE = "VALUE";

    /** A line of introduction, and the command. */
    Bilingual meeting(List<Requirement> unmet) {
        List<String> remedies = unmet.stream()
                .map(requirement -> requirement.columns().getFirst())
                .distinct()
                .flatMap(column -> remedy(column).stream())
                .toList();
        List<String> blanks = Stream.of(HEADING, VALUE)
                .filter(blank -> remedies.stream().anyMatch(word -> word.equals(blank) || word.endsWith("=" + blank)))
                .toList();
        String command = Stream.concat(asTyped().stream(), remedies.stream())
                .map(SuggestedCommand::shellQuote)
                .collect(Collectors.joining(" "));
        return switch (blanks.size()) {
            case 0 -> Texts.both("ingest.example", command);
            case 1 -> Texts.both("ingest.exampleWithBlank", command, blanks.getFirst());
            default -> Texts.both("ingest.exampleWithBlanks", command, HEADING, VALUE);
        };
    }

    /** The refused command, but for the options that let it withdraw or overwrite. */
    private List<String> asTyped() {
        var words = new ArrayList<>(request.commandLine());
        Intake options = request.options();
        words.addAll(List.of(
                "--collection",
                collection.name(),
                "--profile",
                collection.profile().name()));
        options.columns()
                .forEach((name, chosen) -> (chosen.isEmpty() ? List.of("") : chosen)
                        .forEach(heading -> words.addAll(List.of("--column", name + "=" + heading))));
        options.defaults().forEach((name, value) -> words.addAll(List.of("--default", name + "=" + value)));
        if (!options.key().isEmpty()) {
            words.addAll(List.of("--key", String.join(",", options.key())));
        }
        if (options.dateOrder() != null) {
            words.addAll(List.of("--date-order", options.dateOrder().name().toLowerCase(Locale.ROOT)));
        }
        if (request.files() != null) {
            words.addAll(List.of("--files", request.files().toString()));
        }
        if (request.has(Flag.MERGE)) {
            words.add("--merge");
        }
        if (request.has(Flag.DRY_RUN)) {
            words.add("--dry-run");
        }
        return words;
    }

    private List<String> remedy(Column column) {
        Optional<String> guess = requirements.guess(column, source.headings()).map(Heading::name);
        if (column.equals(collection.profile().idColumn())) {
            return forId(column, guess);
        }
        return guess.isPresent() || column.fields().contains(Terms.TITLE.getURI())
                ? List.of("--column", column.name() + "=" + guess.orElse(HEADING))
                : List.of("--default", column.name() + "=" + VALUE);
    }

    /** A key would give the records of an older collection second ids, and part the rows of a repeating group. */
    private List<String> forId(Column column, Optional<String> guess) {
        if (guess.flatMap(heading -> KeyFinder.among(List.of(heading), source.records()))
                .isPresent()) {
            return List.of("--column", column.name() + "=" + guess.orElseThrow());
        }
        if (!isNew || (guess.isPresent() && !collection.profile().groups().isEmpty())) {
            return List.of("--column", column.name() + "=" + HEADING);
        }
        List<String> usable = source.headings().stream()
                .filter(Heading::alwaysFilled)
                .map(Heading::name)
                .filter(name -> !name.contains(","))
                .toList();
        return List.of(
                "--key",
                String.join(",", KeyFinder.among(usable, source.records()).orElse(List.of(HEADING))));
    }

    private static String shellQuote(String word) {
        return word.matches("[\\p{L}\\p{N}_./:=,@+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
