package org.baoku.source.rows;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.jspecify.annotations.Nullable;

/** Chooses one of a source's tables. */
@Internal
public final class TableNames {
    private static final int LISTED = 60;

    private TableNames() {}

    /** The table asked for, in any case and with or without its schema; or else the first. */
    public static String choose(List<String> names, @Nullable String asked, String source) {
        return choose(names, asked, source, "--table");
    }

    public static String choose(List<String> names, @Nullable String asked, String source, String option) {
        if (names.isEmpty()) {
            throw Refusal.of("source.noTables", source);
        }
        if (asked == null) {

            return names.getFirst();
        }
        return Stream.<Predicate<String>>of(
                        asked::equals,
                        name -> name.endsWith("." + asked),
                        asked::equalsIgnoreCase,
                        name -> name.substring(name.indexOf('.') + 1).equalsIgnoreCase(asked))
                .map(test -> names.stream().filter(test).toList())
                .filter(matches -> matches.size() == 1)
                .map(List::getFirst)
                .findFirst()
                .orElseThrow(() -> Refusal.of("source.noSuchTable", asked, source, option, listed(names)));
    }

    public static Bilingual inBoth(List<Bilingual> names) {
        return new Bilingual(
                listed(names.stream().map(Bilingual::en).toList()),
                listed(names.stream().map(Bilingual::zh).toList()));
    }

    public static String listed(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), LISTED)))
                + (names.size() > LISTED ? ", …" : "");
    }
}
