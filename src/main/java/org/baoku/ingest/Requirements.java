package org.baoku.ingest;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Finding;
import org.baoku.model.Internal;
import org.baoku.model.Row;
import org.baoku.model.Submission;
import org.baoku.model.Text;
import org.baoku.profile.Column;
import org.baoku.profile.Profiles;
import org.baoku.rdf.Terms;
import org.baoku.validate.ResultTracer;

/** What a collection's rows must give. It is learned by checking an empty record, so the shapes alone decide it. */
public final class Requirements {
    /**
     * A field that a record is held without.
     *
     * @param field its name, such as {@code rights}
     * @param columns any one of these gives it
     */
    public record Requirement(String field, List<Column> columns) {}

    private final Collection collection;
    private final List<Requirement> all;

    /** Refuses if the collection's mapping is broken. */
    public Requirements(Collection collection, Profiles profiles) {
        this.collection = collection;
        var empty = new Submission(List.of(new Row(1, List.of())), List.of(), null);
        var fields = Checkers.with(collection, profiles, checker -> checker.check(new Candidate("0", empty)))
                .report()
                .findings()
                .stream()
                .filter(finding -> finding.holds() && ResultTracer.isMissingValue(finding))
                .map(Finding::place)
                .map(Finding.Place::field)
                .filter(Objects::nonNull)
                .distinct()
                .map(field -> new Requirement(
                        Terms.iri(field).getLocalName(), collection.profile().columnsGiving(field)))
                .filter(requirement -> !requirement.columns.isEmpty());
        var id = Stream.of(new Requirement(
                        "identifier", List.of(collection.profile().idColumn())))
                .filter(requirement -> collection.intake().key().isEmpty());
        this.all = Stream.concat(id, fields).toList();
    }

    public List<Requirement> all() {
        return all;
    }

    /** Whether a column is the only one that gives a required field. */
    public boolean requires(Column column) {
        return all.stream().anyMatch(requirement -> requirement.columns.equals(List.of(column)));
    }

    /** The requirements that no heading meets. */
    public List<Requirement> unmetBy(List<Heading> headings) {
        var binding = new ColumnBinding(collection);
        List<String> names = headings.stream().map(Heading::name).toList();
        return all.stream()
                .filter(requirement -> requirement.columns.stream()
                        .allMatch(
                                column -> binding.headingsFeeding(column, names).isEmpty()))
                .toList();
    }

    /** The same; but a source that is merged into stored records need only say which record each row is for. */
    @Internal
    public List<Requirement> unmetBy(List<Heading> headings, boolean merged) {
        return unmetBy(headings).stream()
                .filter(requirement -> !merged
                        || (collection.intake().key().isEmpty()
                                && requirement.columns.equals(
                                        List.of(collection.profile().idColumn()))))
                .toList();
    }

    /** The heading that looks most like a column: one that holds its name, its label, or the name of its field. */
    public Optional<Heading> guess(Column column, List<Heading> headings) {
        var binding = new ColumnBinding(collection);
        boolean isId = column.equals(collection.profile().idColumn());
        List<Heading> free = headings.stream()
                .filter(heading -> !heading.sample().isEmpty() && (!isId || heading.alwaysFilled()))
                .filter(heading -> !binding.knows(heading.name()))
                .toList();
        List<String> clues = Stream.of(
                        Stream.of(
                                column.name(),
                                column.label().en(),
                                column.label().zh()),
                        column.fields().stream().map(field -> Terms.iri(field).getLocalName()),
                        column.hints().stream())
                .flatMap(stream -> stream)
                .map(Text::headingKey)
                .filter(clue -> !clue.isEmpty())
                .toList();
        return matching(clues, free, String::equals).or(() -> matching(clues, free, String::endsWith));
    }

    private static Optional<Heading> matching(
            List<String> clues, List<Heading> headings, BiPredicate<String, String> fits) {
        return clues.stream()
                .flatMap(clue -> headings.stream().filter(heading -> fits.test(Text.headingKey(heading.name()), clue)))
                .findFirst();
    }
}
