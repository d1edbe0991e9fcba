package org.baoku.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.ingest.Requirements;
import org.baoku.lift.ColumnBinding;
import org.baoku.profile.Builtin;
import org.baoku.profile.Column;
import org.baoku.profile.Profile;

/**
 * A built-in profile whose headings a source plainly has.
 *
 * @param covered the share of the profile's columns that the source has
 * @param complete every row gives all that the profile would hold a record for
 */
record BuiltinMatch(Collection collection, double covered, boolean complete) {
    static final String DUBLIN_CORE = "dc";

    private static final double LEAST_KNOWN = 0.85;
    private static final double LEAST_COVERED = 0.5;

    /** Any table may have an id, a date, a title and a description, and that makes it no list of events. */
    private static final double LEAST_COVERED_OUTSIDE_THE_CATALOG = 0.88;

    /** The special record type that the source is of, if any. */
    static Optional<BuiltinMatch> special(Archive archive, String name, Intake options, SurveyedSource source) {
        return Builtin.list("rml").stream()
                .map(file -> file.replaceFirst("\\.ttl$", ""))
                .filter(profile -> !profile.equals(DUBLIN_CORE))
                .flatMap(profile -> with(profile, archive, name, options, source).stream())
                .filter(match -> match.covered
                        >= (match.profile().unionCatalog() ? LEAST_COVERED : LEAST_COVERED_OUTSIDE_THE_CATALOG))
                .max(Comparator.comparingDouble(BuiltinMatch::covered));
    }

    /** Empty unless the profile reads nearly all of the source's headings, its id among them, and takes the options. */
    static Optional<BuiltinMatch> with(
            String profileName, Archive archive, String name, Intake options, SurveyedSource source) {
        Profile profile = archive.profiles().get(profileName);
        if (profile.gentle()
                || !profile.columnNames().containsAll(options.columns().keySet())
                || !profile.columnNames().containsAll(options.defaults().keySet())) {
            return Optional.empty();
        }
        Collection collection =
                archive.collectionWith(name, Intake.of(profileName).overriddenBy(options));
        var binding = new ColumnBinding(collection);
        List<Column> fed = profile.ownColumns().stream()
                .filter(column ->
                        !binding.headingsFeeding(column, source.headings()).isEmpty())
                .toList();
        if (source.knownTo(collection) < LEAST_KNOWN
                || (options.key().isEmpty() && !fed.contains(profile.idColumn()))) {
            return Optional.empty();
        }
        boolean complete = new Requirements(collection, archive.profiles())
                .all().stream().allMatch(required -> required.columns().stream().anyMatch(fed::contains));
        return Optional.of(new BuiltinMatch(
                collection, (double) fed.size() / profile.ownColumns().size(), complete));
    }

    Profile profile() {
        return collection.profile();
    }

    /** Whether no row leaves a required field blank. */
    boolean holdsNoRow(Archive archive, SurveyedSource source) {
        var binding = new ColumnBinding(collection);
        return new Requirements(collection, archive.profiles())
                .all().stream()
                        .allMatch(required -> required.columns().stream()
                                .flatMap(column -> binding.headingsFeeding(column, source.headings()).stream())
                                .anyMatch(heading ->
                                        source.survey().column(heading).rowsFilled()
                                                == source.survey().rows()));
    }
}
