package org.baoku.lift;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.model.TaggedHeading;
import org.baoku.model.Text;
import org.baoku.profile.Access;
import org.baoku.profile.Column;
import org.baoku.profile.Headings;
import org.baoku.profile.OpenFrom;

/** Finds a column among one source's headings. */
final class HeadingMatcher {
    /** One heading, with its key as it stands and its key without a language. */
    private record Given(String text, String key, String bareKey) {}

    private final Collection collection;
    private final List<Given> given;

    HeadingMatcher(Collection collection, List<String> headings) {
        this.collection = collection;
        this.given = headings.stream()
                .map(text -> new Given(
                        Text.clean(text),
                        Text.headingKey(text),
                        Text.headingKey(TaggedHeading.of(text).name())))
                .toList();
    }

    /** The indexes of the headings that feed a column, in the order that it reads them. */
    List<Integer> places(Column column) {
        List<String> chosen = collection.intake().columns().get(column.name());
        if (chosen != null) {
            List<Integer> places = column.options().headings().exact() ? spelled(chosen) : keyed(chosen);
            if (chosen.isEmpty() || !places.isEmpty()) {
                return places;
            }
        }
        List<Integer> found = column.options().headings().exact() ? byHeadings(column) : byName(column);
        return OpenFrom.is(column)
                ? found.stream().filter(place -> !isChosenAsPublic(place)).toList()
                : found;
    }

    /** Settings that feed a public column from 公開日期 mean a date of the item by it. */
    private boolean isChosenAsPublic(int place) {
        return collection.profile().ownColumns().stream()
                .filter(column -> !(column.access() instanceof Access.StaffOnly))
                .map(column -> collection.intake().columns().getOrDefault(column.name(), List.of()))
                .anyMatch(chosen -> keyed(chosen).contains(place));
    }

    private List<Integer> keyed(List<String> headings) {
        return headings.stream()
                .map(Text::headingKey)
                .distinct()
                .flatMap(key -> where(heading -> heading.key.equals(key)).stream())
                .toList();
    }

    /** By key too, unless the source has the exact spelling, or another column has the source's. */
    private List<Integer> spelled(List<String> headings) {
        return headings.stream()
                .map(Text::clean)
                .flatMap(wanted -> {
                    List<Integer> exact = where(heading -> heading.text.equals(wanted));
                    String key = Text.headingKey(wanted);
                    return (exact.isEmpty() ? where(it -> it.key.equals(key) && !isClaimed(it, wanted)) : exact)
                            .stream();
                })
                .distinct()
                .toList();
    }

    /** Whether the profile has another spelling of a heading. Then only an exact one says which column is meant. */
    private boolean isClaimed(Given heading, String wanted) {
        return collection.profile().columns().stream()
                .flatMap(column -> column.options().headings().own().stream())
                .anyMatch(own ->
                        !Text.clean(own).equals(wanted) && Text.headingKey(own).equals(heading.key));
    }

    private List<Integer> byHeadings(Column column) {
        return spelled(Stream.concat(column.options().headings().own().stream(), column.aliases().stream())
                .toList());
    }

    private List<Integer> byName(Column column) {
        Set<String> names = Stream.concat(Stream.of(column.name()), column.aliases().stream())
                .map(Text::headingKey)
                .collect(Collectors.toSet());
        List<Integer> plain = where(heading -> names.contains(heading.key));
        if (!plain.isEmpty() && column.values() == Column.Values.ONE) {
            return plain;
        }
        var places = new ArrayList<>(where(heading -> names.contains(heading.key) || names.contains(heading.bareKey)));
        Headings headings = column.options().headings();
        if (places.isEmpty() && collection.intake().key().isEmpty() && hasAny(headings.prefixes())) {
            keyed(headings.ids()).stream().limit(1).forEach(places::add);
        }
        for (String further : headings.further()) {
            places.addAll(where(heading -> fits(further, heading)));
        }
        return places.stream().distinct().toList();
    }

    private boolean hasAny(List<String> prefixes) {
        return prefixes.stream()
                .map(Text::headingKey)
                .anyMatch(prefix -> given.stream().anyMatch(heading -> heading.key.startsWith(prefix)));
    }

    /** A pattern that ends in a star takes what no column names in full. */
    private boolean fits(String pattern, Given heading) {
        String wanted = dotted(Text.headingKey(pattern));
        String key = dotted(heading.bareKey);
        if (!wanted.endsWith("*")) {
            return key.equals(wanted);
        }
        return key.startsWith(wanted.substring(0, wanted.length() - 1))
                && collection.profile().columns().stream()
                        .flatMap(column -> column.options().headings().further().stream())
                        .noneMatch(further -> dotted(Text.headingKey(further)).equals(key));
    }

    private static String dotted(String key) {
        return key.replace(':', '.');
    }

    private List<Integer> where(Predicate<Given> wanted) {
        return IntStream.range(0, given.size())
                .filter(i -> wanted.test(given.get(i)))
                .boxed()
                .toList();
    }
}
