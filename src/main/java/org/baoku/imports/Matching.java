package org.baoku.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.ingest.Heading;
import org.baoku.ingest.HeadingSurvey;
import org.baoku.ingest.Requirements;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Text;
import org.baoku.plan.FirstRows;
import org.baoku.profile.Column;
import org.baoku.source.Source;
import org.baoku.source.SourceReport;

/**
 * A table's headings beside a collection's columns.
 *
 * @param collection with its saved settings alone
 */
public record Matching(Collection collection, Requirements requirements, List<Heading> headings) {
    private static final int SURVEYED_ROWS = 2000;

    /** Reads the first rows of an upload. */
    public static Matching of(Import upload, Plan.Part part) {
        Plan plan = upload.planFor(part);
        Collection collection = upload.collection(plan);
        return new Matching(
                collection, new Requirements(collection, upload.archive().profiles()), survey(upload.open(plan)));
    }

    private static List<Heading> survey(Source source) {
        var survey = new HeadingSurvey();
        var seen = new LinkedHashSet<String>();
        Optional<SourceReport> report = FirstRows.read(source, SURVEYED_ROWS, row -> {
            survey.see(row);
            row.cells().forEach(cell -> seen.add(cell.heading()));
        });
        return survey.describe(report.map(SourceReport::headings).orElseGet(() -> List.copyOf(seen)));
    }

    /** The headings that feed a column under some settings. */
    public List<String> feeding(Collection settings, Column column) {
        return new ColumnBinding(settings).headingsFeeding(column, names());
    }

    /** A likely heading for each column that has none. No heading is suggested twice. */
    public Map<String, String> suggestions() {
        var suggestions = new HashMap<String, String>();
        var free = new ArrayList<>(headings);
        collection.profile().columns().stream()
                .filter(column -> feeding(collection, column).isEmpty())
                .sorted(Comparator.comparing(column -> !requirements.requires(column)))
                .forEach(column -> requirements.guess(column, free).ifPresent(heading -> {
                    suggestions.put(column.name(), heading.name());
                    free.remove(heading);
                }));
        return suggestions;
    }

    /**
     * The column settings that give each column the chosen headings. Saved headings that this table lacks stay, since
     * the rows of earlier imports are still read by them.
     */
    public Map<String, List<String>> settingsFor(Function<Column, List<String>> chosen) {
        var settings = new HashMap<String, List<String>>();
        Set<String> present = names().stream().map(Text::headingKey).collect(Collectors.toSet());
        for (Column column : collection.profile().columns()) {
            List<String> wanted = chosen.apply(column).stream()
                    .filter(names()::contains)
                    .distinct()
                    .toList();
            if (!wanted.equals(feeding(collection, column))) {
                Stream<String> earlier = collection.intake().columns().getOrDefault(column.name(), List.of()).stream()
                        .filter(heading -> !present.contains(Text.headingKey(heading)));
                settings.put(
                        column.name(), Stream.concat(wanted.stream(), earlier).toList());
            }
        }
        return settings;
    }

    private List<String> names() {
        return headings.stream().map(Heading::name).toList();
    }
}
