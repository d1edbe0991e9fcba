package org.baoku.imports;

import java.util.function.Predicate;
import org.baoku.config.Intake;
import org.baoku.model.Internal;
import org.baoku.source.SourceOptions;
import org.jspecify.annotations.Nullable;

/**
 * How an uploaded table is to be taken in.
 *
 * @param options to be laid over the collection's saved settings
 * @param merge a column that the table lacks keeps its values
 */
public record Plan(Part part, Intake options, @Internal boolean merge) {
    @Internal
    public Plan {}

    public Plan(Part part, Intake options) {
        this(part, options, false);
    }

    /** What to read of the file, and how. Empty text means that it is worked out. */
    public record Part(String sheet, String table, String encoding) {
        public static final Part ANY = new Part("", "", "");

        SourceOptions toOptions(Predicate<String> knownHeading) {
            return new SourceOptions(orNull(table), null, orNull(sheet), orNull(encoding), null, null, knownHeading);
        }

        private static @Nullable String orNull(String text) {
            return text.isEmpty() ? null : text;
        }
    }
}
