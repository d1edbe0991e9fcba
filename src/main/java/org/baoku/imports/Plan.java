package org.baoku.imports;

import java.util.function.Predicate;
import org.baoku.config.Intake;
import org.baoku.model.Internal;
import org.baoku.plan.Revision;
import org.baoku.source.SourceOptions;
import org.jspecify.annotations.Nullable;

/**
 * How an uploaded table is to be taken in.
 *
 * @param options to be laid over the collection's saved settings
 * @param merge a column that the table lacks keeps its values
 * @param revision what an admin has made of the columns of a profile that comes from the table
 * @param target where it was going when it was made
 */
public record Plan(
        Part part,
        Intake options,
        @Internal boolean merge,
        @Internal @Nullable Revision revision,
        @Internal @Nullable Target target) {
    @Internal
    public Plan {}

    @Internal
    public Plan(Part part, Intake options, boolean merge) {
        this(part, options, merge, null, null);
    }

    public Plan(Part part, Intake options) {
        this(part, options, false);
    }

    /** A collection, and whether the import would start it. */
    @Internal
    public record Target(String collection, boolean starts) {}

    @Internal
    public Plan unrevised() {
        return revised(null);
    }

    @Internal
    public Plan revised(@Nullable Revision other) {
        return new Plan(part, options, merge, other, target);
    }

    @Internal
    public Plan with(Intake more) {
        return new Plan(part, options.overriddenBy(more), merge, revision, target);
    }

    @Internal
    public Plan merging(boolean keeps) {
        return new Plan(part, options, keeps, revision, target);
    }

    @Internal
    public Plan aimedAt(Target other) {
        return new Plan(part, options, merge, revision, other);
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
