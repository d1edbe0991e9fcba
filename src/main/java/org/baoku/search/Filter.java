package org.baoku.search;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.baoku.model.Area;
import org.baoku.model.Internal;

/** A condition that results must meet. It does not change their ranking. */
public sealed interface Filter {
    static Filter is(Facet facet, String... values) {
        return new Is(facet, Set.copyOf(List.of(values)));
    }

    /** Records that have a person's name in their text, but in no field. */
    static Filter onlyMentions(Collection<String> names) {
        return new AllOf(List.of(new Mentions(Set.copyOf(names)), new Not(new Names(Set.copyOf(names)))));
    }

    /** Has any of the values. With no values it matches nothing. */
    record Is(Facet facet, Set<String> values) implements Filter {}

    /** Is dated to exactly this day of some year. */
    record OnDay(MonthDay day) implements Filter {}

    /** The date reaches this day or a later one: a loose date matches if any day that it covers does. */
    record From(LocalDate day) implements Filter {}

    /** The date starts on this day or an earlier one. */
    record Until(LocalDate day) implements Filter {}

    /** Is filed under one of these years or any between. */
    @Internal
    record Years(int first, int last) implements Filter {}

    /** Has any of the values, each a {@link FieldValue#text}, in a profile's own field. A path takes all below it. */
    @Internal
    record InField(String field, Set<String> values) implements Filter {}

    record HasPicture() implements Filter {}

    /** Links to a part of another record, given the part's IRI; or to a record or any of its parts, given its own. */
    record LinksTo(String iri) implements Filter {}

    /** Records that are parts of another, as an issue's pages are. */
    @Internal
    record PartOf(String iri) implements Filter {}

    /** Gives any of the names, whole, as a person, creator, contributor or subject. Names are folded. */
    record Names(Set<String> names) implements Filter {}

    /** Has any of the names anywhere in its text, where they are highlighted. Names of one character are left out. */
    record Mentions(Set<String> names) implements Filter {}

    /** Is an entry of the who's who that has this name, preferred or other. Names are folded. */
    record EntryFor(String name) implements Filter {}

    /** Has a position in the box or on its edge. */
    @Internal
    record Within(Area area) implements Filter {}

    /** Has coordinates that give no position. */
    @Internal
    record Misplaced() implements Filter {}

    /** Has this as its whole title, name or other name. Names are folded. */
    @Internal
    record Called(String name) implements Filter {}

    /** As {@link Called}, for the start of a name. */
    @Internal
    record NameStarts(String start) implements Filter {}

    record Not(Filter excluded) implements Filter {}

    record AnyOf(List<Filter> filters) implements Filter {}

    record AllOf(List<Filter> filters) implements Filter {}
}
