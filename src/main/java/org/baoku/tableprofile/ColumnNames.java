package org.baoku.tableprofile;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.lift.Lifter;
import org.baoku.model.Text;
import org.baoku.profile.Column;
import org.baoku.profile.OpenFrom;
import org.baoku.roles.Columns;
import org.baoku.roles.Evidence;
import org.baoku.roles.Role;

/** Names the columns that have no role's name: by their headings, as far as RML and XML allow. */
final class ColumnNames {
    private static final int LONGEST = 60;

    private final Map<String, String> byHeading = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** The columns that a profile has already keep their names. */
    ColumnNames(List<Column> existing, Columns columns) {
        Stream.concat(Stream.of(Role.values()).map(Role::word), Lifter.reservedNames().stream())
                .forEach(name -> taken.add(key(name)));
        taken.add(key(OpenFrom.NAME));
        for (Column column : existing) {
            taken.add(key(column.name()));
            if (Role.ofColumn(column.name()).isEmpty()) {
                column.options()
                        .headings()
                        .own()
                        .forEach(heading ->
                                byHeading.putIfAbsent(columns.spelling(heading).orElse(heading), column.name()));
            }
        }
    }

    String of(Evidence column) {
        return byHeading.computeIfAbsent(column.heading(), heading -> {
            String plain = Text.cut(Text.trim(column.label().replaceAll("[\\p{Cc}\\s{}\\\\=\"]+", " ")), LONGEST);
            String stem = plain.isEmpty() ? "column" : plain;
            return IntStream.iterate(1, n -> n + 1)
                    .mapToObj(n -> n == 1 ? stem : stem + " " + n)
                    .filter(name -> taken.add(key(name)))
                    .findFirst()
                    .orElseThrow();
        });
    }

    /** The property of a column: its name, cut down to what both XML and Turtle take for one. */
    static String property(String name) {
        String local = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replaceAll("[^A-Za-z0-9\\p{L}&&[\\x{0}-\\x{FFFF}]]+|[^\\x{0}-\\x{FFFF}]+", "_")
                .replaceAll("^_+|_+$", "");
        return "field:" + (local.matches("\\p{L}.*") ? local : "_" + local);
    }

    private static String key(String name) {
        return property(name).toLowerCase(Locale.ROOT);
    }
}
